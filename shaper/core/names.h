/* The words in which explanations speak of classes, positions and syllables. */
#ifndef AK_NAMES_H
#define AK_NAMES_H

#include "glyph.h"

const char *ak_class_name(ak_class kind);
const char *ak_position_name(ak_position position);
const char *ak_syllable_type_name(ak_syllable_type type);

#endif
