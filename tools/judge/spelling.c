#include "spelling.h"

#include "fonts/names.h"
#include "support/characters.h"

#include <akshara.h>
#include <stdlib.h>
#include <string.h>

/* Two characters that look like a vowel or a vowel sign, and that one. */
static const char look_alikes[] = "अऺॳअऻॴअाआअॅॲअॆऄअॉऑअॊऒअोओअौऔअॏॵअॖॶअॗॷआऺॳआॅऑआॆऒआेओआैऔउुऊएॅऍएॆऎएेऐ"
                                  "ाेोाैौाॅॉाॆॊेाोैाौॅाॉ"
                                  "অাআঋৃৠঌৢৡ"
                                  "ਅਾਆਅੈਐਅੌਔੲਿਇੲੀਈੲੇਏੳੁਉੳੂਊੳੋਓ"
                                  "અાઆઅૅઍઅેએઅૈઐઅૉઑઅોઓઅૌઔઆેઓઆૈઔઆૅઑૅાૉાેોાૈૌાૅૉેાોૈાૌ"
                                  "ଅାଆଏୗଐଓୗଔஅூஆఒౌఔఒౕఓిౕీెౕేొౕోಉಾಊಋಾೠಒೌಔ"
                                  "ഇൗഈഉൗഊഎെഐഒാഓഒൗഔെെൈ"
                                  "අාආඅැඇඅෑඈඋෟඌඍෘඎඏෟඐඑ්ඒඑෙඓඔෟඖෘෘෲෙෙෛ";
/* A PDF has these where they are drawn: before their consonant. */
static const char left_signs[] = "िਿિিেৈେெேைെേൈෙෛ";
/* No other vowel sign comes before these, but for the prishthamatra, U+094E. */
static const char e_signs[] = "ेैેૈੇੈెేైೆೇೈೊೋ";
/* Legacy fonts build a letter from its half form and this stem, and keyboards follow them. */
static const char stem_signs[] = "ाोौાોૌ";

/* How much rarer a stray halant is than a sign that is typed too early. Before Ra the benefit of
 * the doubt is greater, since nearly every consonant has a conjunct with it. */
static const double stray = 0.03;
static const double stray_before_ra = 0.2;
/* How much likelier than the next a word must be. */
static const double clear_lead = 30;

enum {
    LONGEST = 48,
    MOST_TRIED = 48
};

typedef struct {
    uint32_t letters[LONGEST + 1]; /* Zeros follow them. */
    unsigned count;
    double weight;
    const char *change;
    bool is_rival; /* It is there to cast doubt on another word, and is never advised. */
} Word;

typedef struct {
    ai_pool *pool;
    Word items[MOST_TRIED];
    unsigned count;
    bool
        is_unclear; /* A halant may have been typed to make a letter of its half form and a stem. */
} Search;

static Word word_of(const char *text, size_t length)
{
    Word word = {.weight = 1};
    for (const char *p = text; p < text + length && word.count < LONGEST;)
        word.letters[word.count++] = ai_next(&p);
    return word;
}

static bool is_consonant(uint32_t character)
{
    return ai_has_class(character, "consonant") || ai_has_class(character, "ra");
}

static uint32_t look_alike(uint32_t first, uint32_t second)
{
    for (const char *p = ai_is_mark(second) ? look_alikes : ""; *p;) {
        const uint32_t letter = ai_next(&p);
        const uint32_t sign = ai_next(&p);
        const uint32_t whole = ai_next(&p);
        if (letter == first && sign == second)
            return whole;
    }
    return 0;
}

/* The place of the first sign that has nothing to attach to, or the word's length. A broken
 * syllable may start with a reph. */
static unsigned first_broken(const Word *word)
{
    akshara_syllable_t syllables[LONGEST];
    const int count =
        akshara_find_syllables_utf32(NULL, word->letters, (int)word->count, syllables, LONGEST);
    for (int i = 0; i < count; i++)
        if (syllables[i].type == AKSHARA_SYLLABLE_BROKEN)
            return syllables[i].start +
                   (ai_has_class(word->letters[syllables[i].start], "ra") ? 2 : 0);
    return word->count;
}

static bool is_nasal(uint32_t character)
{
    return ai_has_class(character, "modifier") && (character & 0x7F) <= 2;
}

/* Shapers take these without a circle: 0915 093E 0947, and 0928 0939 0940 0902 0902. Malayalam and
 * Tamil writers repeat a sign beside the letter to draw a sound out, and Santali has a nukta on
 * vowel signs. */
static bool cannot_follow(const Word *word, unsigned at)
{
    const uint32_t before = word->letters[at - 1];
    const uint32_t own = word->letters[at];
    if (own == before && ai_is_mark(own) && !look_alike(before, own))
        return own < 0x0B80 || ai_category(own) == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK;
    if (ai_has_class(own, "nukta"))
        return at > 1 && ai_has_class(before, "matra") &&
               ai_contains("डढডঢযଡଢ", word->letters[at - 2]);
    return look_alike(before, own) || (is_nasal(before) && is_nasal(own)) ||
           (ai_contains(e_signs, own) && ai_has_class(before, "matra") && before != 0x094E) ||
           (ai_contains(left_signs, own) &&
            (ai_has_class(before, "matra") || ai_has_class(before, "vowel")));
}

/* Typists take U+0B64, which is empty, for Oriya's danda. */
static bool is_false_danda(uint32_t character)
{
    return character > 0x0980 && character < 0x0D80 && (character & 0x7E) == 0x64;
}

static unsigned first_fault(const Word *word)
{
    const unsigned broken = first_broken(word);
    for (unsigned at = 0; at < broken; at++)
        if (is_false_danda(word->letters[at]) || (at && cannot_follow(word, at)))
            return at;
    return broken;
}

bool ai_is_misspelt(const char *word, size_t length)
{
    const Word letters = word_of(word, length);
    return first_fault(&letters) < letters.count;
}

bool ai_is_ill_formed(const char *word, size_t length)
{
    const Word letters = word_of(word, length);
    return first_broken(&letters) < letters.count ||
           (ai_has_class(letters.letters[0], "vowel") &&
            look_alike(letters.letters[0], letters.letters[1]));
}

static Word without(Word word, unsigned index)
{
    memmove(word.letters + index, word.letters + index + 1,
            (word.count-- - index) * sizeof *word.letters);
    return word;
}

static Word moved(const Word *word, unsigned from, unsigned to)
{
    Word result = without(*word, from);
    memmove(result.letters + to + 1, result.letters + to,
            (result.count++ - to) * sizeof *word->letters);
    result.letters[to] = word->letters[from];
    return result;
}

/* The place of the last letter of the consonants after the sign, or `at` unless they can take it.
 * The two halves of U+09CB and its kin are two signs in a PDF. */
static unsigned end_of_conjunct(const Word *word, unsigned at)
{
    const uint32_t *letters = word->letters;
    unsigned end = at;
    for (unsigned next = at + 1; next < word->count && is_consonant(letters[next]);) {
        end = next + ai_has_class(letters[next + 1], "nukta");
        const bool is_sinhala = letters[end + 1] == 0x0DCA;
        if (!ai_has_class(letters[end + 1], "halant") || (is_sinhala && letters[end + 2] != 0x200D))
            break;
        next = end + 2 + is_sinhala;
    }
    hb_codepoint_t whole = 0;
    const uint32_t after = letters[end + 1];
    const bool is_taken =
        (ai_has_class(after, "halant") || ai_has_class(after, "matra")) &&
        !ai_contains(left_signs, after) &&
        !hb_unicode_compose(hb_unicode_funcs_get_default(), letters[at], after, &whole);
    return is_taken ? at : end;
}

static void try_word(Search *search, Word word, double weight, const char *change)
{
    word.weight *= weight;
    word.change = word.change && word.change != change ? "Spell it anew" : change;
    if (search->count < MOST_TRIED)
        search->items[search->count++] = word;
}

static const char *after_its_consonant(ai_pool *pool, uint32_t sign)
{
    return ai_format(pool, "Put the %s after its consonant", ai_short_name(pool, sign));
}

static void try_after_consonant(Search *search, const Word *word, unsigned at)
{
    const unsigned end = end_of_conjunct(word, at);
    if (end > at && !ai_contains(left_signs, word->letters[end + 1]))
        try_word(search, moved(word, at, end), 1,
                 after_its_consonant(search->pool, word->letters[at]));
}

/* If one left sign is where it is drawn, all may be, and the others then look well spelt. */
static void try_drawn_order(Search *search, const Word *word, unsigned at)
{
    Word other = *word;
    for (unsigned i = 0; i < word->count; i++) {
        if (!ai_contains(left_signs, word->letters[i]))
            continue;
        const unsigned end = end_of_conjunct(word, i);
        if (end == i)
            return;
        other = moved(&other, i, end);
    }
    try_word(search, other, 1, after_its_consonant(search->pool, word->letters[at]));
}

static void try_sign_after_halant(Search *search, const Word *word, unsigned at)
{
    const char *change = ai_format(search->pool, "Leave out the %s",
                                   ai_short_name(search->pool, word->letters[at - 1]));
    const unsigned count = search->count;
    try_after_consonant(search, word, at);
    Word shorter = without(*word, at - 1);
    /* A PDF has a reph after its syllable. */
    shorter.is_rival |=
        search->count > count || (at > 2 && ai_has_class(word->letters[at - 2], "ra"));
    search->is_unclear |=
        at > 1 && ai_contains(stem_signs, word->letters[at]) &&
        ai_is_among(ai_traits_of(ai_script_of(word->letters[at]))->stemmed, word->letters[at - 2]);
    try_word(search, shorter, ai_has_class(word->letters[at + 1], "ra") ? stray_before_ra : stray,
             change);
}

static void try_look_alike(Search *search, const Word *word, unsigned at, uint32_t whole)
{
    const uint32_t own = word->letters[at];
    Word other = without(*word, at);
    /* After an E inside a word, its sign may just be one too many: 091A 093E 0939 093F 090F 0947.
     */
    if (at > 1 && word->letters[at - 1] == 0x090F) {
        Word rival = other;
        rival.is_rival = true;
        try_word(search, rival, 1, NULL);
    }
    /* A candra with an anusvara is a candrabindu: 092A 093E 0945 0902 091A. */
    const bool is_candrabindu = ai_contains("ॅૅ", own) && ai_contains("ंં", word->letters[at + 1]);
    if (is_candrabindu)
        whole = word->letters[at + 1] - 1;
    other.letters[at - !is_candrabindu] = whole;
    try_word(search, other, 1,
             ai_format(search->pool, "Use %s", ai_full_name(search->pool, whole)));
}

/* Adds each word that the fault at this place may stand for. */
static void try_changes(Search *search, const Word *word, unsigned at)
{
    ai_pool *pool = search->pool;
    const uint32_t own = word->letters[at];
    const uint32_t before = at ? word->letters[at - 1] : 0;
    const char *name = ai_short_name(pool, own);
    const uint32_t whole = look_alike(before, own);
    const bool is_matra = ai_has_class(own, "matra");
    if (is_matra && ai_has_class(before, "halant")) {
        try_sign_after_halant(search, word, at);
        return;
    }
    if (is_false_danda(own)) {
        Word other = *word;
        other.letters[at] = 0x0900 | (own & 0x7F);
        try_word(search, other, 1, "Use the danda that all scripts share");
        return;
    }
    if (whole)
        try_look_alike(search, word, at, whole);
    if ((before == own && !whole) || before == 0x200C || before == 0x200D)
        try_word(search, without(*word, at - 1), 1,
                 ai_format(pool, "Leave out the %s%s", before == own ? "second " : "",
                           ai_short_name(pool, before)));
    else if (at > 1 && !whole && ai_is_mark(before) &&
             (ai_has_class(own, "nukta") || (is_matra && !ai_has_class(before, "matra"))))
        try_word(search, moved(word, at, at - 1), 1,
                 ai_format(pool, "Put the %s before the %s", name, ai_short_name(pool, before)));
    if (ai_contains(left_signs, own)) {
        try_after_consonant(search, word, at);
        try_drawn_order(search, word, at);
    }
}

/* Of all syllables in the word lists. One that they lack is rarer than it is without its end. */
static double share_of(ai_pool *pool, const ai_script *script, const uint32_t *letters,
                       unsigned count)
{
    static const double syllables_in_a_million_words = 4e6;
    double share = 1;
    for (; count > 1 && ai_has_class(letters[count - 1], "modifier"); count--)
        share /= 15;
    for (; count; count--) {
        const char *text = ai_encode(pool, letters, count);
        for (const char *p = script->syllables; (p = strstr(p, text)); p++)
            if ((p == script->syllables || p[-1] == ' ') && strspn(p + strlen(text), "0123456789"))
                return share * strtod(p + strlen(text), NULL) / syllables_in_a_million_words;
        share /= ai_is_mark(letters[count - 1]) ? 50 : 1000;
    }
    return share / syllables_in_a_million_words;
}

static double likelihood(ai_pool *pool, const Word *word)
{
    akshara_syllable_t all[LONGEST];
    double product = word->weight;
    for (int i = akshara_find_syllables_utf32(NULL, word->letters, (int)word->count, all, LONGEST);
         i-- > 0;) {
        const uint32_t *letters = word->letters + all[i].start;
        const ai_script *script = ai_find_script(ai_script_of(*letters));
        product *= script ? share_of(pool, script, letters, all[i].length) : 1;
    }
    return product;
}

ai_respelling ai_respell(ai_pool *pool, const char *text, size_t length)
{
    Search search = {pool, {word_of(text, length)}, .count = 1};
    const Word *best = NULL;
    double scores[2] = {0};
    for (const Word *word = search.items; word < search.items + search.count; word++) {
        const unsigned fault = first_fault(word);
        if (fault < word->count) {
            try_changes(&search, word, fault);
        } else if (!best || memcmp(best->letters, word->letters, sizeof word->letters) != 0) {
            const double score = likelihood(pool, word);
            scores[1] = score > scores[0] ? scores[0] : score > scores[1] ? score : scores[1];
            best = score > scores[0] ? word : best;
            scores[0] = score > scores[0] ? score : scores[0];
        }
    }
    if (!best || best->is_rival || search.items[0].count == LONGEST || search.count == MOST_TRIED ||
        scores[0] < clear_lead * scores[1] || search.is_unclear)
        return (ai_respelling){0};
    return (ai_respelling){ai_encode(pool, best->letters, best->count), best->change};
}

const char *ai_advise_spelling(ai_pool *pool, const char *word, size_t length)
{
    const ai_respelling right = ai_respell(pool, word, length);
    return right.change
               ? ai_format(pool, "%s: type %s (%s).", right.change, ai_printable(pool, right.word),
                           ai_code_points(pool, right.word))
               : NULL;
}

bool ai_is_in_word(uint32_t character)
{
    return ai_is_mark(character) || character == 0x200C || character == 0x200D ||
           ai_category(character) == HB_UNICODE_GENERAL_CATEGORY_OTHER_LETTER;
}
