/* Why a syllable looks different in the second font. Names may have changed too, so they are only a
 * hint. */
#include "changes.h"
#include "fonts/font-file.h"
#include "judge/flaws/geometry.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const ai_piece *pieces;
    int tolerance;
    ai_pool *pool;
    ai_change *changes;
    unsigned count;
} Search;

static bool same_shape(const Search *search, hb_codepoint_t first, hb_codepoint_t second)
{
    ai_piece alone[2];
    for (unsigned side = 0; side < 2; side++) {
        alone[side].examiner = search->pieces[side].examiner;
        alone[side].drawing.count = 1;
        alone[side].drawing.glyphs[0] = (sy_glyph){.glyph = side ? second : first};
    }
    return ai_look_alike(alone, search->tolerance);
}

/* The second font's glyph of the same name, if it has one. */
static bool find_namesake(const Search *search, hb_codepoint_t glyph, hb_codepoint_t *namesake)
{
    char name[128];
    return hb_font_get_glyph_name(search->pieces[0].examiner->font, glyph, name, sizeof name) &&
           hb_font_get_glyph_from_name(search->pieces[1].examiner->font, name, -1, namesake);
}

/* A guess, for fonts whose names differ. */
static bool has_same_order(const Search *search)
{
    return hb_face_get_glyph_count(hb_font_get_face(search->pieces[0].examiner->font)) ==
           hb_face_get_glyph_count(hb_font_get_face(search->pieces[1].examiner->font));
}

/* Whether the second is the first, perhaps drawn anew, and not another glyph in its place. */
static bool is_same_glyph(const Search *search, const sy_glyph *first, const sy_glyph *second,
                          bool by_place)
{
    hb_codepoint_t namesake = 0;
    if (same_shape(search, first->glyph, second->glyph))
        return true;
    if (!first->glyph != !second->glyph)
        return false;
    if (find_namesake(search, first->glyph, &namesake))
        return namesake == second->glyph;
    return has_same_order(search) ? first->glyph == second->glyph : by_place;
}

static ai_change *add_change(Search *search, const char *detail)
{
    ai_change *change =
        &search->changes[search->count < SY_MOST_GLYPHS ? search->count++ : search->count - 1];
    *change = (ai_change){.detail = detail};
    return change;
}

static void add_cause(ai_change *change, ai_cause_type type, hb_codepoint_t glyph)
{
    if (change->cause_count < AI_MOST_CAUSES)
        change->causes[change->cause_count++] = (ai_cause){type, glyph};
}

static const char *describe_move(ai_pool *pool, int right, int up, int tolerance)
{
    ai_text text = {.pool = pool};
    if (abs(right) > tolerance)
        ai_append(&text, "%d %s", abs(right), right > 0 ? "right" : "left");
    if (abs(up) > tolerance)
        ai_append(&text, "%s%d %s", text.length ? " and " : "", abs(up), up > 0 ? "up" : "down");
    return ai_string(&text);
}

static const char *describe_outline(const Search *search, const sy_glyph *first,
                                    const sy_glyph *second)
{
    const sy_box a = ai_ink_at(search->pieces[0].examiner, first)->box;
    const sy_box b = ai_ink_at(search->pieces[1].examiner, second)->box;
    const int slack = ai_most(search->tolerance, AI_ROW);
    const bool same_size = abs(a.right - a.left - b.right + b.left) <= slack &&
                           abs(a.top - a.bottom - b.top + b.bottom) <= slack;
    const char *move = describe_move(search->pool, b.left - a.left, b.bottom - a.bottom, slack);
    return same_size && *move ? ai_format(search->pool, "its outline has moved %s", move)
                              : "its outline has changed";
}

static int own_advance(const ai_piece *piece, hb_codepoint_t glyph)
{
    int em = 0;
    hb_font_get_scale(piece->examiner->font, &em, NULL);
    return em ? (int)(1000LL * hb_font_get_glyph_h_advance(piece->examiner->font, glyph) / em) : 0;
}

static int growth(const Search *search, hb_codepoint_t first, hb_codepoint_t second)
{
    return own_advance(&search->pieces[1], second) - own_advance(&search->pieces[0], first);
}

/* A glyph that is built of a changed one changes with it. `wider` is zero if its outline has. */
static void blame_components(const Search *search, hb_codepoint_t glyph, int wider,
                             ai_change *change)
{
    hb_codepoint_t parts[AI_MOST_CAUSES];
    hb_face_t *face = hb_font_get_face(search->pieces[0].examiner->font);
    const unsigned count = ai_components_of(face, glyph, parts, AI_COUNT(parts));
    for (unsigned i = count; i-- > 0 && !change->cause_count;) {
        hb_codepoint_t namesake = 0;
        if (!find_namesake(search, parts[i], &namesake))
            namesake = has_same_order(search) ? parts[i] : 0;
        if (namesake && (wider ? growth(search, parts[i], namesake) == wider
                               : !same_shape(search, parts[i], namesake)))
            add_cause(change, AI_GLYPH_CHANGED, parts[i]);
    }
}

static bool note_glyph(Search *search, const sy_glyph *first, const sy_glyph *second)
{
    const int wider = growth(search, first->glyph, second->glyph);
    const bool redrawn = !same_shape(search, first->glyph, second->glyph);
    const bool resized = abs(wider) > search->tolerance && first->advance != second->advance;
    if (!redrawn && !resized)
        return false;
    ai_change *change =
        add_change(search, ai_format(search->pool, "%s%s%s",
                                     redrawn ? describe_outline(search, first, second) : "",
                                     redrawn && resized ? ", and " : "",
                                     resized ? ai_format(search->pool, "its advance is %d %s",
                                                         abs(wider), wider > 0 ? "more" : "less")
                                             : ""));
    blame_components(search, first->glyph, redrawn ? 0 : wider, change);
    if (!change->cause_count)
        add_cause(change, AI_GLYPH_CHANGED, first->glyph);
    return true;
}

/* So many glyphs, from these places, are the same ones on both sides. */
static void compare_pairs(Search *search, const sy_glyph *first, const sy_glyph *second,
                          unsigned count)
{
    const ai_piece *old = &search->pieces[0];
    int base = -1;
    bool base_changed = false;
    int shift = 0; /* Of the pen, which what came before has explained. */
    for (unsigned i = 0; i < count; shift += second[i].advance - first[i].advance, i++) {
        const bool changed = note_glyph(search, &first[i], &second[i]);
        const bool is_mark = base >= 0 && !first[i].advance;
        const int right =
            second[i].x - first[i].x - (is_mark ? second[base].x - first[base].x : shift);
        const int up = second[i].y - first[i].y;
        const int wider = second[i].advance - first[i].advance;
        const char *move = describe_move(search->pool, i ? right : 0, up, search->tolerance);
        shift += i ? 0 : right;
        if (is_mark && *move && !changed && !base_changed) {
            ai_change *change =
                add_change(search, ai_format(search->pool, "%s on %s stands %s",
                                             ai_name_at(old->examiner, &first[i]),
                                             ai_name_at(old->examiner, &first[base]), move));
            add_cause(change, AI_MARKS_MOVED_ON, first[base].glyph);
            for (unsigned mark = (unsigned)base + 1; mark <= i; mark++)
                add_cause(change, AI_MARK_MOVED, first[mark].glyph);
        } else if (!is_mark && !changed && (*move || abs(wider) > search->tolerance)) {
            ai_change *change =
                add_change(search, *move ? ai_format(search->pool, "%s stands %s",
                                                     ai_name_at(old->examiner, &first[i]), move)
                                         : ai_format(search->pool, "there is %d %s room after %s",
                                                     abs(wider), wider > 0 ? "more" : "less",
                                                     ai_name_at(old->examiner, &first[i])));
            add_cause(change, *move ? AI_SPACING_BEFORE : AI_SPACING_AFTER, first[i].glyph);
        }
        base_changed = is_mark ? base_changed || changed : changed;
        base = is_mark ? base : (int)i;
    }
}

static void note_replacement(Search *search, unsigned start, const unsigned ends[2])
{
    ai_text names[2] = {{.pool = search->pool}, {.pool = search->pool}};
    ai_change *change = add_change(search, NULL);
    for (unsigned side = 0; side < 2; side++) {
        const ai_piece *piece = &search->pieces[side];
        for (unsigned i = start; i < ends[side]; i++) {
            ai_append(&names[side], "%s%s", i > start ? " " : "",
                      ai_name_at(piece->examiner, &piece->drawing.glyphs[i]));
            if (i - start < AI_MOST_CAUSES / 2)
                add_cause(change, side ? AI_GLYPH_USED : AI_GLYPH_UNUSED,
                          piece->drawing.glyphs[i].glyph);
        }
    }
    change->detail =
        ai_format(search->pool, "[%s] has become [%s]", ai_string(&names[0]), ai_string(&names[1]));
}

static void search_pieces(Search *search)
{
    const sy_glyph *first = search->pieces[0].drawing.glyphs;
    const sy_glyph *second = search->pieces[1].drawing.glyphs;
    unsigned ends[] = {search->pieces[0].drawing.count, search->pieces[1].drawing.count};
    const bool by_place = ends[0] == ends[1];
    unsigned start = 0;
    while (start < ends[0] && start < ends[1] &&
           is_same_glyph(search, &first[start], &second[start], by_place))
        start++;
    for (; ends[0] > start && ends[1] > start &&
           is_same_glyph(search, &first[ends[0] - 1], &second[ends[1] - 1], by_place);
         ends[1]--)
        ends[0]--;
    /* Around other glyphs, marks and spacing differ as a matter of course. */
    if (start < ends[0] || start < ends[1])
        note_replacement(search, start, ends);
    else
        compare_pairs(search, first, second, start);
}

unsigned ai_find_changes(const ai_piece pieces[2], int tolerance, ai_change changes[SY_MOST_GLYPHS])
{
    Search search = {pieces, tolerance, pieces[0].examiner->pool, changes, 0};
    search_pieces(&search);
    /* Changes that are each within the tolerance may add up to more. */
    for (; !search.count && search.tolerance; search_pieces(&search))
        search.tolerance /= 2;
    if (!search.count)
        add_cause(add_change(&search, "the syllable stands elsewhere"), AI_SPACING_BEFORE,
                  pieces[0].drawing.glyphs[0].glyph);
    return search.count;
}
