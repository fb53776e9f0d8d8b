/* Comes before all else in test-machines, so that its own copies of the machines count steps. */
#ifndef TEST_COUNT_STEPS_H
#define TEST_COUNT_STEPS_H

extern unsigned long machine_steps;

static inline unsigned char count_step(unsigned char symbol)
{
    machine_steps++;
    return symbol;
}

#define AK_READ_SYMBOL(glyph) count_step((glyph)->syllable)

#endif
