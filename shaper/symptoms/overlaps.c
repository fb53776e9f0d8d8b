/* Glyphs printed on top of each other, as opposed to those that only join. */
#include "examination.h"

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int most(int a, int b)
{
    return a > b ? a : b;
}

static int64_t area_of(sy_box box)
{
    return (int64_t)most(0, box.right - box.left) * most(0, box.top - box.bottom);
}

/* Half of the smaller is under the other's ink. Or, since thin strokes cross without covering
 * much, a fifth is, and it lies mostly within the other's box. */
static bool collide(const sy_examination *e, const sy_glyph *first, const sy_glyph *second)
{
    const sy_box a = sy_box_at(e, first);
    const sy_box b = sy_box_at(e, second);
    const int64_t shared_box = area_of((sy_box){most(a.left, b.left), least(a.right, b.right),
                                                most(a.bottom, b.bottom), least(a.top, b.top)});
    if (!shared_box)
        return false;
    const int64_t smaller_box = area_of(a) < area_of(b) ? area_of(a) : area_of(b);
    const int smaller = least(sy_ink_at(e, first)->area, sy_ink_at(e, second)->area);
    const int shared = sy_shared_area(sy_ink_at(e, first), sy_ink_at(e, second),
                                      second->x - first->x, second->y - first->y);
    return shared > smaller / 2 || (shared > smaller / 5 && shared_box * 10 > smaller_box * 7);
}

void sy_find_overlaps(sy_examination *e)
{
    const sy_glyph *glyphs = e->drawing->glyphs;
    for (unsigned i = 1; i < e->drawing->count; i++) {
        /* An anchor puts a mark on its own base on purpose. */
        unsigned base = i;
        while (base > 0 && glyphs[base].attached)
            base--;
        for (unsigned other = 0; other < i; other++) {
            if (other != base && collide(e, &glyphs[other], &glyphs[i])) {
                sy_report(e, (sy_symptom){SY_OVERLAP, SY_PLAIN, -1, (int)i, (int)other});
                break;
            }
        }
    }
}
