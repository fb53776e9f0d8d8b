#include "characters.h"

#include "generated/character-table.h"

const char *ak_unicode_version(void)
{
    return AK_UNICODE_VERSION;
}

ak_character ak_character_of(uint32_t character)
{
    uint32_t page = character / AK_PAGE_SIZE;
    unsigned index = page < sizeof character_page_index ? character_page_index[page] : 0;
    return character_pages[index][character % AK_PAGE_SIZE];
}
