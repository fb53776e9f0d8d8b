/* Warnings for where turning Akshara on will not work, as far as that can be known beforehand. */
#ifndef TOOL_RUN_ADVICE_H
#define TOOL_RUN_ADVICE_H

/* `folder` holds ours. */
void advise_on_libraries(const char *folder);
void advise_on_program(const char *command);

#endif
