#include "characters.h"

#include "character-lookup.h"

const char *ak_unicode_version(void)
{
    return AK_UNICODE_VERSION;
}

ak_character ak_character_of(uint32_t character)
{
    return *look_up(character);
}
