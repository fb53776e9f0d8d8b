/* default-features, for one syllable: it is drawn with and without the features that its language
 * system lacks, and takes them unless that is worse. 0915 094D 0937 in Yatra, as Marathi.
 *
 * In any language system, a letter of the language's own may have no joined form, and then the
 * plain letter's is taken: 0932 094D 092A in Jaini, as Marathi. */
#include "trial.h"

typedef struct {
    co_choice choice;
    co_result result;
} Attempt;

bool co_can_try_borrowing(const ak_syllable *s)
{
    return s->length > 1 && s->length <= CO_LONGEST_TRIED &&
           ak_syllable_type_of(s->glyphs) != AK_BROKEN_SYLLABLE;
}

/* A lone letter needs nothing. A syllable that is too long to try would be all halants without. */
co_choice co_untried_choice(const ak_syllable *s, co_offer offer)
{
    const bool borrows = offer.is_broken && s->length > CO_LONGEST_TRIED;
    return (co_choice){borrows ? offer.borrowed & ~CO_BORROWS_CONTEXT : 0, 0};
}

/* Malayalam's reformed spelling shows most halants, but none before Ra or in a doubled letter. */
co_offer co_offer_for(const ak_syllable *s, co_offer offer)
{
    bool is_open = offer.is_broken;
    for (unsigned i = 2; i < s->length; i++)
        is_open |= co_is_in_conjunct(s, i) &&
                   (!s->script->reformed_language || s->glyphs[i].kind == AK_RA ||
                    s->glyphs[i].id == s->glyphs[i - 2].id);
    return (co_offer){is_open ? offer.borrowed : 0, offer.is_broken};
}

bool co_is_in_conjunct(const ak_syllable *s, unsigned index)
{
    const unsigned after = index + 1 + ak_is_at(s, index + 1, AK_SET(AK_NUKTA));
    return ak_is_at(s, index, AK_TRUE_CONSONANTS) &&
           ((index > 1 && ak_is_halant(&s->glyphs[index - 1])) || co_is_link(s, after));
}

/* Whatever is drawn for the trial from now on is drawn so. */
static void select_choice(co_trial *trial, co_choice choice)
{
    trial->shaper->borrowed = choice.borrowed;
    for (unsigned i = 0; i < trial->count; i++)
        trial->letters[i].id = (co_is_plain(choice, i) ? CO_FIRST_PLAIN_ID : CO_FIRST_GLYPH_ID) + i;
}

static void draw_attempt(co_trial *trial, co_choice choice, Attempt *attempt)
{
    attempt->choice = choice;
    select_choice(trial, choice);
    co_draw(trial, trial->shaper->rules, &attempt->result);
}

static const sy_symptoms *symptoms_of_attempt(co_trial *trial, Attempt *attempt)
{
    select_choice(trial, attempt->choice);
    return co_symptoms_of(trial, &attempt->result);
}

static unsigned halants_of_attempt(co_trial *trial, const Attempt *attempt)
{
    select_choice(trial, attempt->choice);
    return co_count_halants(trial, &attempt->result.drawing);
}

/* A half form that is as wide as its letter may be that letter with a halant drawn in, which only
 * the outlines show: 0932 094D 092A in Jaldi, as Marathi. */
static bool has_wide_half_form(const co_trial *trial, const sy_drawing *drawing)
{
    const sy_judge *judge = &trial->shaper->judge;
    for (const sy_glyph *glyph = drawing->glyphs; glyph + 1 < drawing->glyphs + drawing->count;
         glyph++) {
        if (!glyph->ligated || glyph[1].letter != glyph->letter + 2 ||
            trial->letters[glyph->letter + 1].role != SY_HALANT)
            continue;
        sy_drawing whole;
        judge->draw(judge->data, &trial->letters[glyph->letter], 1, &whole);
        if (whole.count == 1 && 10 * glyph->advance >= 9 * whole.glyphs[0].advance)
            return true;
    }
    return false;
}

/* Visible halants, and each Ra that has not joined the letter before it. In Marathi, 0936 094D 0930
 * is half Sha and a whole Ra in Biryani, and Sha with a loose rakar in Yatra. */
static unsigned count_unjoined(co_trial *trial, const Attempt *attempt)
{
    const sy_drawing *drawing = &attempt->result.drawing;
    select_choice(trial, attempt->choice);
    unsigned count = 2 * (has_wide_half_form(trial, drawing)
                              ? sy_count_visible_halants(&trial->shaper->judge, trial->letters,
                                                         trial->count, drawing)
                              : co_count_halants(trial, drawing));
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count;
         glyph++) {
        const unsigned ra =
            glyph->letter +
            (glyph->ligated && trial->syllable->glyphs[glyph->letter].kind == AK_HALANT);
        if (ra > 1 && ra < trial->count && trial->syllable->glyphs[ra].kind == AK_RA &&
            trial->syllable->glyphs[ra - 1].kind == AK_HALANT)
            count += glyph->is_mark || !glyph->advance ? 1 : 2;
    }
    return count;
}

static bool try_plain_letters(co_trial *trial, uint32_t letters, Attempt *best, unsigned *unjoined)
{
    Attempt other;
    draw_attempt(trial, (co_choice){best->choice.borrowed, best->choice.plain_letters | letters},
                 &other);
    const unsigned left = other.result.drawing.count ? count_unjoined(trial, &other) : *unjoined;
    if (left >= *unjoined)
        return false;
    *best = other;
    *unjoined = left;
    return true;
}

/* The language keeps each letter of its own that the font can join. */
static void join_local_letters(co_trial *trial, uint32_t local_letters, Attempt *best)
{
    unsigned unjoined = count_unjoined(trial, best);
    for (uint32_t letter = 1; unjoined && letter <= local_letters; letter <<= 1)
        if (letter & local_letters)
            local_letters ^= try_plain_letters(trial, letter, best, &unjoined) ? letter : 0;
    /* A ligature of two may need both to be plain. */
    if (unjoined && (local_letters & (local_letters - 1)))
        try_plain_letters(trial, local_letters, best, &unjoined);
}

static unsigned count_attached(const sy_drawing *drawing)
{
    unsigned count = 0;
    for (unsigned i = 0; i < drawing->count; i++)
        count += drawing->glyphs[i].attached;
    return count;
}

/* With the same glyphs, borrowing would only move what the language has placed. But it stays on
 * where it anchors a mark, and where a halant shows that another correction may yet mend. */
static void borrow_forms(co_trial *trial, co_offer offer, Attempt *best)
{
    Attempt other;
    draw_attempt(trial, (co_choice){CO_BORROWS_FORMS, 0}, &other);
    const sy_drawing *before = &best->result.drawing;
    const sy_drawing *after = &other.result.drawing;
    const bool changes_glyphs = !sy_same_glyphs(before, after);
    /* Without ccmp, Eczar's reph falls on the candra of 0930 094D 0915 0949. */
    if (changes_glyphs && (offer.borrowed & CO_BORROWS_CCMP))
        draw_attempt(trial, (co_choice){CO_BORROWS_FORMS | CO_BORROWS_CCMP, 0}, &other);
    if (after->count &&
        (offer.is_broken
             ? changes_glyphs || count_attached(after) > count_attached(before) ||
                   halants_of_attempt(trial, best)
             : changes_glyphs && count_unjoined(trial, &other) < count_unjoined(trial, best)))
        *best = other;
}

/* Letters side by side have no symptom that only their outlines would show, and nor has
 * one letter with an anchored mark. A sign on the right may run into a letter's tail. */
static bool needs_outlines(const co_trial *trial, const sy_drawing *drawing)
{
    enum {
        NARROWEST_LETTER = 150
    };
    int pen = 0;
    for (unsigned i = 0; i < drawing->count; pen += drawing->glyphs[i++].advance) {
        const sy_glyph *glyph = &drawing->glyphs[i];
        const bool in_line = glyph->advance >= NARROWEST_LETTER && glyph->x >= pen - 2 &&
                             (!i || trial->letters[glyph->letter].role == SY_CONSONANT);
        if (!in_line && !(glyph->attached && drawing->count == 2))
            return true;
    }
    return false;
}

static void try_context(co_trial *trial, Attempt *best)
{
    Attempt other;
    draw_attempt(
        trial, (co_choice){best->choice.borrowed | CO_BORROWS_CONTEXT, best->choice.plain_letters},
        &other);
    if (!other.result.drawing.count || sy_same_glyphs(&best->result.drawing, &other.result.drawing))
        return;
    const sy_symptoms *before = symptoms_of_attempt(trial, best);
    const sy_symptoms *after = symptoms_of_attempt(trial, &other);
    if (sy_compare(before, after) == SY_BETTER)
        *best = other;
}

/* Only a language system can lose the reph, so the other corrections do not look at it. */
static sy_symptoms judge_with_reph(co_trial *trial, Attempt *attempt)
{
    sy_symptoms symptoms = *symptoms_of_attempt(trial, attempt);
    symptoms.false_reph = sy_has_false_reph(&trial->shaper->judge, trial->letters, trial->count);
    return symptoms;
}

/* Where the outlines cannot be measured, the halants alone decide. */
static bool does_no_harm(co_trial *trial, co_offer offer, Attempt *own, Attempt *best)
{
    const unsigned halants = halants_of_attempt(trial, best);
    if (halants && halants > halants_of_attempt(trial, own))
        return false;
    if (!needs_outlines(trial, &best->result.drawing) || !co_has_outlines(trial) ||
        !symptoms_of_attempt(trial, best)->count)
        return true;
    if (best->choice.borrowed && (offer.borrowed & CO_BORROWS_CONTEXT))
        try_context(trial, best);
    const sy_symptoms before = judge_with_reph(trial, own);
    const sy_symptoms after = judge_with_reph(trial, best);
    return sy_compare(&before, &after) != SY_WORSE || trial->shaper->judge.unsure;
}

co_choice co_try_borrowing(co_shaper *shaper, const ak_syllable *s, co_offer offer,
                           uint32_t local_letters)
{
    co_trial trial = {.shaper = shaper};
    co_set_syllable(&trial, s);
    /* The other corrections are tried afterwards, on top of this one. */
    shaper->rules = s->run->rules & (~co_tried_rules() | AK_RULE_BIT(AK_RULE_WORKING_TAG));

    Attempt own;
    draw_attempt(&trial, (co_choice){0, 0}, &own);
    Attempt forms = own;
    if (offer.borrowed)
        borrow_forms(&trial, offer, &forms);
    Attempt joined = forms;
    if (local_letters)
        join_local_letters(&trial, local_letters, &joined);
    if (joined.choice.plain_letters && does_no_harm(&trial, offer, &own, &joined))
        return joined.choice;
    return forms.choice.borrowed && does_no_harm(&trial, offer, &own, &forms) ? forms.choice
                                                                              : own.choice;
}

void co_explain_choice(const ak_syllable *s, co_choice choice)
{
    static const char step[] = "language system";
    if (choice.borrowed & CO_BORROWS_FORMS)
        ak_explain_rule(s, AK_RULE_DEFAULT_FEATURES, AK_NOTE_REMARK, s->length, step,
                        choice.borrowed & CO_BORROWS_CONTEXT
                            ? "it takes the Indic features that it lacks from the default one, and "
                              "the contextual ones that these forms need"
                            : "it takes the Indic features that it lacks from the default one");
    for (unsigned i = 0; i < s->length; i++)
        if (co_is_plain(choice, i))
            ak_explain_rule(s, AK_RULE_DEFAULT_FEATURES, AK_NOTE_REMARK, i, step,
                            "the letter that locl would put here has no joined form, so the plain "
                            "letter's is taken");
}
