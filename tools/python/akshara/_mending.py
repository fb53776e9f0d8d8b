"""The function mend. Its work is in _mend, which is imported late, as fontTools loads slowly."""
from __future__ import annotations

import os

from ._font import FontSource
from ._results import Mending
from ._session import Progress


def mend(font: FontSource, output: str | os.PathLike[str] | None = None, *,
         family_name: str | None = None, html: str | os.PathLike[str] | None = None,
         dry_run: bool = False, progress: Progress | None = None) -> Mending:
    """Repairs what needs no designer, and writes the font to `output` if there was any such fault.
    `html` names a page of words before and after."""
    from ._mend.mender import mend_font

    font_path, page_path = (None if each is None else os.fsdecode(each) for each in (output, html))
    return mend_font(font, font_path, page_path, family_name, dry_run, progress)
