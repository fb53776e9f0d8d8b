#include "meanings.h"

#include "fonts/coverage.h"
#include "fonts/font-file.h"
#include "fonts/language-systems.h"
#include "fonts/names.h"
#include "support/characters.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_MEANINGS = 4, /* Of one glyph. */
    LONGEST_SPELLING = 3 * 9,
    ROUNDS = 4 /* A rule may need the glyph of a later lookup. */
};

unsigned ai_turn_of_feature(hb_tag_t feature)
{
    static const char *const turns[] = {"locl ccmp",
                                        "nukt",
                                        "akhn",
                                        "rphf",
                                        "rkrf",
                                        "pref",
                                        "blwf",
                                        "abvf",
                                        "half",
                                        "pstf",
                                        "vatu",
                                        "cjct",
                                        "init pres abvs blws psts haln rlig calt clig rclt"};
    char name[5] = "";
    hb_tag_to_string(feature, name);
    for (unsigned turn = 0; feature && !strchr(name, ' ') && turn < AI_COUNT(turns); turn++)
        if (strstr(turns[turn], name))
            return turn + 1;
    return 0;
}

static bool add_meaning(ai_pool *pool, ai_meanings *all, ai_meaning meaning)
{
    if (!meaning.glyph || meaning.glyph >= all->glyph_count ||
        strlen(meaning.spelling) > LONGEST_SPELLING)
        return false;
    ai_meaning **end = &all->of[meaning.glyph];
    unsigned count = 0;
    for (; *end; end = &(*end)->next, count++)
        if (strcmp((*end)->spelling, meaning.spelling) == 0)
            return false;
    if (count == MOST_MEANINGS || !(*end = ai_allocate(pool, 1, sizeof **end)))
        return false;
    **end = meaning;
    return true;
}

/* A half form and a subjoined one share their halant. The old model moves the halant of a subjoined
 * form behind it. */
static void spell(ai_pool *pool, ai_meaning *meaning, hb_tag_t feature)
{
    uint32_t letters[LONGEST_SPELLING * AI_LONGEST_RULE];
    unsigned count = 0;
    meaning->may_be_half = false;
    for (unsigned i = 0; i < meaning->rule->count; i++)
        for (const char *p = meaning->parts[i]->spelling; *p;) {
            const uint32_t next = ai_next(&p);
            const bool is_shared =
                count && next == letters[count - 1] && ai_has_class(next, "halant");
            meaning->may_be_half |= is_shared && i + 1 == meaning->rule->count;
            letters[count] = next;
            count += !is_shared;
        }
    if (count == 2 && ai_has_class(letters[1], "halant") && feature &&
        strstr("blwf pstf pref", ai_tag_name(pool, feature)))
        meaning->spelling = ai_encode(pool, (const uint32_t[]){letters[1], letters[0]}, 2);
    else
        meaning->spelling = ai_encode(pool, letters, count);
}

/* Each part takes its first meaning, and then the next of those that have one. */
static bool follow_rule(ai_pool *pool, ai_meanings *all, const ai_rule *rule)
{
    ai_meaning meaning = {.glyph = rule->made, .rule = rule};
    for (unsigned i = 0; i < rule->count; i++)
        if (rule->glyphs[i] >= all->glyph_count || rule->glyphs[i] == rule->made ||
            !(meaning.parts[i] = all->of[rule->glyphs[i]]))
            return false;
    bool added = false;
    for (bool more = true; more;) {
        spell(pool, &meaning, all->features[rule->lookup]);
        added |= add_meaning(pool, all, meaning);
        more = false;
        for (unsigned i = 0; i < rule->count; i++) {
            const ai_meaning *next = meaning.parts[i] ? meaning.parts[i]->next : NULL;
            more |= next != NULL;
            meaning.parts[i] = next ? next : meaning.parts[i];
        }
    }
    return added;
}

/* Under the script tag that shapers take, in any of its languages. */
static void collect_lookups(ai_meanings *all, hb_font_t *font, const ai_script *script,
                            hb_set_t *lookups)
{
    ai_system system = ai_system_for(font, script->code, HB_LANGUAGE_INVALID);
    hb_tag_t tags[AI_MOST_TAGS];
    for (unsigned language = ai_languages_of(&system, tags) + 1; language-- > 0;) {
        system.language_index = language ? language - 1 : HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX;
        unsigned indices[AI_MOST_TAGS];
        unsigned count = ai_features_of(&system, tags);
        hb_ot_layout_language_get_feature_indexes(system.face, HB_OT_TAG_GSUB, system.script_index,
                                                  system.language_index, 0, &count, indices);
        for (unsigned i = 0; i < count; i++)
            for (unsigned at = 0, found = ai_turn_of_feature(tags[i]) > 0, lookup = 0; found;
                 at++) {
                hb_ot_layout_feature_get_lookups(system.face, HB_OT_TAG_GSUB, indices[i], at,
                                                 &found, &lookup);
                if (found && lookup < all->lookup_count) {
                    all->features[lookup] = tags[i];
                    hb_set_add(lookups, lookup);
                }
            }
    }
}

static const char *spelling_of_part(ai_pool *pool, const ai_meanings *all, hb_font_t *font,
                                    const char *start, const char *suffix)
{
    /* A font need not have the half form dvK, but it has dvKA. */
    static const char *const vowels[] = {"", "A", "a"};
    for (size_t i = 0; i < AI_COUNT(vowels); i++) {
        hb_codepoint_t glyph = 0;
        if (!hb_font_get_glyph_from_name(font, ai_format(pool, "%s%s%s", start, vowels[i], suffix),
                                         -1, &glyph) ||
            glyph >= all->glyph_count || !all->of[glyph])
            continue;
        const char *spelling = all->of[glyph]->spelling;
        return i ? ai_format(pool, "%s%s", spelling, ai_encode(pool, &all->halant, 1)) : spelling;
    }
    return NULL;
}

/* uni0926094D0935, if its characters are the script's. */
static const char *spelling_of_codes(ai_pool *pool, const ai_meanings *all, const char *name)
{
    const size_t length = strlen(name);
    if (strncmp(name, "uni", 3) != 0 || length % 4 != 3 ||
        strspn(name + 3, "0123456789ABCDEF") != length - 3)
        return NULL;
    ai_text spelling = {.pool = pool};
    for (const char *p = name + 3; *p; p += 4) {
        const uint32_t character = (uint32_t)strtoul(ai_copy(pool, p, 4), NULL, 16);
        if ((character ^ all->halant) > 0x7F)
            return NULL;
        ai_append_character(&spelling, character);
    }
    return ai_string(&spelling);
}

/* dvK_RA is dvK and dvRA, and k_ra-deva is k-deva and ra-deva. NULL if a part has no meaning. */
static const char *spelling_of_name(ai_pool *pool, const ai_meanings *all, hb_font_t *font,
                                    const char *name, int prefix)
{
    const char *suffix = name + strcspn(name, "-");
    ai_text spelling = {.pool = pool};
    for (const char *part = name + prefix; part < suffix; part += strcspn(part, "_-") + 1) {
        const char *own = spelling_of_part(
            pool, all, font,
            ai_format(pool, "%.*s%.*s", prefix, name, (int)strcspn(part, "_-"), part), suffix);
        if (!own)
            return NULL;
        ai_append(&spelling, "%s", own);
    }
    return ai_string(&spelling);
}

/* For a glyph that no rule makes. A name with a dot is that of an alternate. */
static void follow_name(ai_pool *pool, ai_meanings *all, hb_font_t *font, hb_codepoint_t glyph)
{
    char name[64];
    if (!hb_font_get_glyph_name(font, glyph, name, sizeof name) || strchr(name, '.'))
        return;
    const char *codes = spelling_of_codes(pool, all, name);
    if (codes)
        add_meaning(pool, all, (ai_meaning){.glyph = glyph, .spelling = codes});
    if (strspn(name, "_") || strcspn(name, "_") >= strcspn(name, "-"))
        return;
    for (int prefix = 0; prefix <= 3 && name[prefix] != '_' && !all->of[glyph]; prefix++) {
        const char *spelling = spelling_of_name(pool, all, font, name, prefix);
        if (spelling)
            add_meaning(pool, all, (ai_meaning){.glyph = glyph, .spelling = spelling});
    }
}

ai_meanings ai_read_meanings(ai_pool *pool, hb_font_t *font, const ai_script *script)
{
    hb_face_t *face = hb_font_get_face(font);
    ai_meanings all = {.glyph_count = hb_face_get_glyph_count(face),
                       .lookup_count = hb_ot_layout_table_get_lookup_count(face, HB_OT_TAG_GSUB),
                       .halant = ai_next_of_class(script, "halant", 0),
                       .made = ai_glyphs_made(font)};
    all.of = ai_allocate(pool, all.glyph_count + 1, sizeof(ai_meaning *));
    all.features = ai_allocate(pool, all.lookup_count + 1, sizeof *all.features);
    if (!all.of || !all.features)
        return (ai_meanings){.made = all.made};
    const uint32_t block = ai_next_of_class(script, "consonant", 0) & ~0x7FU;
    for (uint32_t place = 0; place <= 0x80; place++) {
        const uint32_t character = place < 0x80 ? block + place : 0x200D;
        add_meaning(pool, &all,
                    (ai_meaning){.glyph = ai_glyph_of(font, character),
                                 .spelling = ai_encode(pool, &character, 1)});
    }
    hb_set_t *lookups = hb_set_create();
    collect_lookups(&all, font, script, lookups);
    const ai_rules rules = ai_read_rules(pool, face, lookups);
    hb_set_destroy(lookups);
    for (unsigned round = 0, added = 1; round < ROUNDS && added; round++) {
        added = 0;
        for (const ai_rule *rule = rules.items; rule < rules.items + rules.count; rule++)
            added += follow_rule(pool, &all, rule);
    }
    for (hb_codepoint_t glyph = 1; glyph < all.glyph_count; glyph++)
        if (!hb_set_has(all.made, glyph))
            follow_name(pool, &all, font, glyph);
    return all;
}

void ai_meanings_clear(ai_meanings *meanings)
{
    hb_set_destroy(meanings->made);
}

static bool is_consonant(uint32_t character)
{
    return ai_has_class(character, "consonant") || ai_has_class(character, "ra");
}

/* A halant that no consonant follows is that of a half form, which needs more text. A rule for Ra
 * Halant at the start is rightly beaten by the reph, and one for U+0CCB by the sign's parts. */
const char *ai_text_for(const ai_meaning *meaning)
{
    const char *rest = meaning->spelling;
    const uint32_t first = ai_next(&rest);
    const char *second = rest;
    if (!is_consonant(first) || !*rest ||
        (ai_has_class(first, "ra") && ai_has_class(ai_next(&second), "halant")))
        return NULL;
    bool is_open = false;
    while (*rest) {
        const uint32_t next = ai_next(&rest);
        uint32_t parts[AI_MOST_PARTS];
        if ((is_open && next != 0x200D && !is_consonant(next)) ||
            (!is_consonant(next) && ai_decompose(next, parts) > 1))
            return NULL;
        is_open = next == 0x200D || ai_has_class(next, "halant");
    }
    akshara_syllable_t syllable;
    return !is_open && akshara_find_syllables_utf8(NULL, meaning->spelling, -1, &syllable, 1) == 1
               ? meaning->spelling
               : NULL;
}
