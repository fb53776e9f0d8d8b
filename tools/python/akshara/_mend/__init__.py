"""Repairs a font's layout tables. mender.py is the top; languages.py, models.py, late_rules.py and
marks.py each propose one kind of repair; and trial.py decides which are kept."""
