/* Different texts that are drawn alike, so that the reader sees a well-formed wrong word. */
#include "check.h"
#include "fonts/outlines.h"
#include "judge/flaws/flaws.h"
#include "support/characters.h"

#include <stdlib.h>
#include <string.h>

/* Of words. */
static const double common_share = 0.0001;

enum {
    MOST_SIGNS = 48,
    MOST_CAUSES = 12, /* Further ones join the last. */
    MOST_TWINS = 8
};

static void add_spelling(ai_check *check, const char *text)
{
    check->spellings.items[check->spellings.count++] = (ai_probe){.text = text};
}

static bool is_sign(const ai_check *check, uint32_t character)
{
    return ai_is_mark(character) && !ai_font_lacks(check->font, character) &&
           strstr(check->script->characters, ai_encode(check->pool, &character, 1));
}

/* Fonts have many small ligatures of a sign with a reph, a candrabindu or an anusvara. */
static void add_crowned(ai_check *check, uint32_t consonant, uint32_t sign)
{
    const uint32_t block = check->ka & ~0x7FU;
    const bool has_reph = check->script->needs_reph && !check->script->zwj_spells;
    for (unsigned reph = 0; reph <= has_reph && (!sign || ai_has_class(sign, "matra")); reph++)
        for (uint32_t place = !reph; place <= 2; place++) {
            uint32_t letters[5] = {check->ra, check->halant, consonant, sign};
            const unsigned end = 3 + (sign != 0);
            letters[end] = block + place;
            if (!place || is_sign(check, block + place))
                add_spelling(check, ai_encode(check->pool, letters + (reph ? 0 : 2),
                                              end + (place > 0) - (reph ? 0 : 2)));
        }
}

/* The text's own syllables, and then every consonant by itself, with every sign that the script's
 * words use, and joined to every other. A text may come twice. */
static void list_spellings(ai_check *check)
{
    uint32_t signs[MOST_SIGNS + 1] = {0};
    unsigned sign_count = 1;
    for (uint32_t sign = check->ka & ~0x7FU; sign <= (check->ka | 0x7F) && sign_count <= MOST_SIGNS;
         sign++)
        if (is_sign(check, sign))
            signs[sign_count++] = sign;
    const unsigned count = check->consonant_count;
    check->spellings.items = ai_allocate(
        check->pool, check->syllables.count + count * (count + 6 * sign_count), sizeof(ai_probe));
    if (!check->spellings.items)
        return;
    for (unsigned i = 0; i < check->syllables.count; i++)
        check->spellings.items[check->spellings.count++] = (ai_probe){
            .text = check->syllables.items[i].text, .share = check->syllables.items[i].share};
    for (const uint32_t *first = check->consonants; first < check->consonants + count; first++) {
        for (unsigned i = 0; i < sign_count; i++)
            add_spelling(check,
                         ai_encode(check->pool, (const uint32_t[]){*first, signs[i]}, 1 + (i > 0)));
        for (unsigned i = 0; i < count; i++)
            add_spelling(check, ai_spell(check, *first, check->consonants[i]));
    }
    for (const uint32_t *first = check->consonants; first < check->consonants + count; first++)
        for (unsigned i = 0; i < sign_count; i++)
            add_crowned(check, *first, signs[i]);
}

typedef struct {
    uint64_t fingerprint;
    ai_probe *probe;
    ai_diagnosis *why; /* Set once it is known to be drawn wrongly. */
} Picture;

/* Zero for a text with a missing glyph or a dotted circle, which have findings of their own. */
static uint64_t fingerprint_of(ai_examiner *examiner, const char *text, ai_moments *known,
                               unsigned glyph_count)
{
    const sy_drawing drawing = ai_draw_text(examiner, text, strlen(text));
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(examiner->buffer, NULL);
    const hb_codepoint_t circle = ai_glyph_of(examiner->font, 0x25CC);
    ai_moments picture = {0};
    unsigned pen = 0;
    for (unsigned i = 0; i < drawing.count; pen += (unsigned)at[i++].x_advance) {
        const hb_codepoint_t glyph = drawing.glyphs[i].glyph;
        if (!glyph || glyph == circle || glyph >= glyph_count)
            return 0;
        if (!known[glyph].count)
            known[glyph] = ai_moments_of(examiner->font, glyph);
        ai_add_moments(&picture, known[glyph], (int)(pen + (unsigned)at[i].x_offset),
                       at[i].y_offset);
    }
    return picture.count ? ai_fingerprint(picture) : 0;
}

static int by_spelling(const void *first, const void *second)
{
    const ai_probe *a = ((const Picture *)first)->probe;
    const ai_probe *b = ((const Picture *)second)->probe;
    return (a > b) - (a < b);
}

static int by_fingerprint(const void *first, const void *second)
{
    const uint64_t a = ((const Picture *)first)->fingerprint;
    const uint64_t b = ((const Picture *)second)->fingerprint;
    return a == b ? by_spelling(first, second) : (a > b) - (a < b);
}

/* Decomposed, without joiners, and with the first text of each group that custom draws alike. */
static const char *plain_spelling(const ai_check *check, const char *text)
{
    ai_text plain = {.pool = check->pool};
    while (*text) {
        const char *group = check->script->alike_by_custom;
        const char *each = group;
        for (; each && *each && strncmp(text, each, strcspn(each, " ")) != 0;
             each += *each == '|') {
            each += strcspn(each, " ") + 1;
            group = *each == '|' ? each + 1 : group;
        }
        if (each && *each) {
            ai_append_bytes(&plain, group, strcspn(group, " "));
            text += strcspn(each, " ");
            continue;
        }
        uint32_t parts[AI_MOST_PARTS];
        const unsigned count = ai_decompose(ai_next(&text), parts);
        for (unsigned i = 0; i < count && ai_needs_glyph(parts[i]); i++)
            ai_append_character(&plain, parts[i]);
    }
    return ai_string(&plain);
}

/* Fonts stack the subjoined forms of a longer conjunct in one order, however it is typed: 0C24 0C4D
 * 0C30 0C4D 0C2F and 0C24 0C4D 0C2F 0C4D 0C30. */
static bool differ_only_in_stacking(const char *first, const char *second)
{
    if (strlen(first) != strlen(second) || ai_next(&first) != ai_next(&second))
        return false;
    unsigned halants = 0;
    for (const char *p = first, *q = second; *p;) {
        const uint32_t character = ai_next(&p);
        halants += ai_has_class(character, "halant");
        if (!ai_contains(second, character) || !ai_contains(first, ai_next(&q)))
            return false;
    }
    return halants > 1;
}

/* Where a sign or a reph takes the room, custom writes a candrabindu or Gurmukhi's tippi as a dot.
 */
static bool differ_only_in_nasal(const char *first, const char *second)
{
    const size_t length = strlen(first);
    const char *ends[] = {first + length - 3, second + length - 3};
    if (length <= 6 || length != strlen(second) || strncmp(first, second, length - 3) != 0)
        return false;
    const uint32_t last[] = {ai_next(&ends[0]), ai_next(&ends[1])};
    return (last[0] & 0x7F) + (last[1] & 0x7F) == 1 + 2 ||
           (ai_contains("ਂੰ", last[0]) && ai_contains("ਂੰ", last[1]));
}

/* The first of the two is the commoner. Where it is not known which is wrong, the rarer is named.
 */
static void judge_pair(const ai_check *check, ai_examiner *examiner, Picture *first,
                       Picture *second)
{
    if (first->why || second->why ||
        differ_only_in_stacking(first->probe->text, second->probe->text) ||
        differ_only_in_nasal(first->probe->text, second->probe->text) ||
        strcmp(first->probe->text, second->probe->text) == 0 ||
        strcmp(plain_spelling(check, first->probe->text),
               plain_spelling(check, second->probe->text)) == 0)
        return;
    int wrong = 0;
    ai_diagnosis *why = ai_allocate(check->pool, 1, sizeof *why);
    if (why)
        *why = ai_diagnose_alike(
            examiner, (const char *const[]){second->probe->text, first->probe->text}, &wrong);
    (wrong == 1 ? first : second)->why = why;
}

static void judge_group(const ai_check *check, ai_examiner *examiner, Picture *group, unsigned size)
{
    for (unsigned i = 1; i < size; i++) {
        bool repeated = false;
        for (unsigned n = 0; n < i && n < MOST_TWINS; n++)
            repeated |= strcmp(group[n].probe->text, group[i].probe->text) == 0;
        for (unsigned n = 0; n < i && n < MOST_TWINS && !repeated; n++)
            judge_pair(check, examiner, &group[n], &group[i]);
        group[i].fingerprint = repeated ? 0 : group[i].fingerprint;
    }
}

static void report(ai_check *check, const Picture *pictures, unsigned count)
{
    ai_cases causes[MOST_CAUSES] = {{0}};
    for (const Picture *picture = pictures; picture < pictures + count; picture++) {
        if (!picture->why || !picture->fingerprint ||
            (check->options->text && picture->probe->share <= 0) ||
            !ai_is_news(check, picture->probe, AI_DRAWN_ALIKE))
            continue;
        ai_cases *cases = causes;
        while (cases + 1 < causes + MOST_CAUSES && cases->texts &&
               strcmp(cases->first.root, picture->why->root) != 0)
            cases++;
        ai_note_case(check, cases, picture->probe, *picture->why);
    }
    for (const ai_cases *cases = causes; cases < causes + MOST_CAUSES; cases++)
        ai_add_finding(check, (ai_finding){AI_DRAWN_ALIKE,
                                           check->options->text || cases->share >= common_share,
                                           "texts are drawn exactly as another text is", NULL,
                                           *cases, .without_extent = false});
}

void ai_check_alike(ai_check *check, ai_examiner *examiner)
{
    if (!check->spellings.items)
        list_spellings(check);
    const unsigned count = check->spellings.count;
    const unsigned glyph_count = hb_face_get_glyph_count(hb_font_get_face(check->font));
    Picture *pictures = calloc(count + 1, sizeof *pictures);
    ai_moments *known = calloc(glyph_count + 1, sizeof *known);
    ai_require(check->pool, pictures && known, ai_out_of_memory);
    if (pictures && known) {
        for (unsigned i = 0; i < count; i++) {
            ai_probe *probe = &check->spellings.items[i];
            pictures[i] =
                (Picture){fingerprint_of(examiner, probe->text, known, glyph_count), probe, NULL};
        }
        qsort(pictures, count, sizeof *pictures, by_fingerprint);
        for (unsigned start = 0, end = 0; start < count; start = end) {
            while (end < count && pictures[end].fingerprint == pictures[start].fingerprint)
                end++;
            if (pictures[start].fingerprint)
                judge_group(check, examiner, pictures + start, end - start);
        }
        qsort(pictures, count, sizeof *pictures, by_spelling);
        report(check, pictures, count);
    }
    free(pictures);
    free(known);
}

/* Only conjuncts that words have are tried, without their signs. */
void ai_check_lookalikes(ai_check *check, ai_examiner *examiner)
{
    ai_cases cases = {0};
    ai_json *tried = ai_json_new(check->pool, AI_ARRAY);
    for (ai_probe *probe = check->syllables.items;
         probe < check->syllables.items + check->syllables.count; probe++) {
        const char *end = probe->text;
        unsigned consonants = 0;
        for (const char *p = probe->text; *p;) {
            const bool is_consonant = ai_letter_for(examiner, ai_next(&p)).role == SY_CONSONANT;
            consonants += is_consonant;
            end = is_consonant ? p : end;
        }
        const char *conjunct =
            consonants > 1 ? ai_copy(check->pool, probe->text, (size_t)(end - probe->text)) : NULL;
        if (!conjunct || ai_has_string(tried, conjunct))
            continue;
        ai_add_string(tried, NULL, conjunct);
        const ai_diagnosis why =
            ai_find_lookalike(examiner, conjunct, check->consonants, check->consonant_count);
        if (why.kind && !ai_has_alike_part(check, why.twin) &&
            strcmp(plain_spelling(check, conjunct), plain_spelling(check, why.twin)) != 0)
            ai_note_case(check, &cases, probe, why);
    }
    ai_add_finding(check, (ai_finding){AI_LOOKALIKE, false, "conjuncts look like another conjunct",
                                       NULL, cases, .without_extent = false});
}
