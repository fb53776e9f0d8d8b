/* What check-font learns about one script of a font. */
#ifndef TOOL_CHECK_H
#define TOOL_CHECK_H

#include "font.h"
#include "script.h"

typedef enum {
    FORM_REPH,
    FORM_HALF,
    FORM_BELOW,
    FORM_POST,
    FORM_PRE,
    FORM_RAKAR,
    FORM_COUNT
} Form;

typedef struct {
    const char *name;
    const char *feature;
} FormInfo;

extern const FormInfo forms[FORM_COUNT];

/* The consonants that have each form under one script tag, as text. */
typedef struct {
    hb_tag_t tag;
    GString *consonants[FORM_COUNT];
    GString *wrong_order; /* Those whose post-base lookups match only the other model's order. */
} TagReport;

typedef struct {
    const char *kind;
    gboolean error; /* Or else a warning. */
    char *message;
    char *example;
    const char *remedy;
} Finding;

typedef struct {
    hb_font_t *font;
    const Script *script;
    GArray *consonants; /* Of gunichar: those that the font has. */
    TagReport tags[2];  /* The one that shapers take comes first. */
    unsigned tag_count;
    GArray *findings;
} ScriptReport;

/* check-forms.c */
void check_read_forms(ScriptReport *report, TagReport *tag);
/* check-faults.c */
void check_find_faults(ScriptReport *report);

#endif
