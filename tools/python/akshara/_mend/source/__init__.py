"""A font's source: building it, and saying a repair in it as a patch."""
