/* Python packages whose wheels have a HarfBuzz of their own, which Akshara cannot reach. */
#ifndef TOOL_PYTHON_ADVICE_H
#define TOOL_PYTHON_ADVICE_H

/* If the command is Python, or a script for it: warns of each such package that it would import,
 * with the command that replaces the package. */
void advise_on_python(const char *command);

#endif
