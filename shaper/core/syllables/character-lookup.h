/* The table itself, for the loop that cannot afford a call for each character. */
#ifndef AK_CHARACTER_LOOKUP_H
#define AK_CHARACTER_LOOKUP_H

#include "characters.h"

#include "generated/character-table.h"

static inline const ak_character *look_up(uint32_t character)
{
    uint32_t page = character / AK_PAGE_SIZE;
    unsigned index = page < sizeof character_page_index ? character_page_index[page] : 0;
    return &character_pages[index][character % AK_PAGE_SIZE];
}

#endif
