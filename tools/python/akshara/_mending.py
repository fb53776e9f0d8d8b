"""The function mend. Its work is in _mend, which is imported late, as fontTools loads slowly."""
from __future__ import annotations

import os

from ._font import FontSource
from ._results import Mending
from ._session import Progress


def mend(font: FontSource, output: str | os.PathLike[str] | None = None, *,
         family_name: str | None = None, html: str | os.PathLike[str] | None = None,
         source: str | os.PathLike[str] | None = None, patch: str | os.PathLike[str] | None = None,
         dry_run: bool = False, progress: Progress | None = None) -> Mending:
    """Repairs what needs no designer, and writes the font to `output` if there was any such fault;
    or a `patch` for its `source`. `html` names a page of words before and after."""
    from ._mend.job import Request, mend_font

    def named(path: str | os.PathLike[str] | None) -> str | None:
        return None if path is None else os.fsdecode(path)

    return mend_font(Request(font, named(output), named(html), named(source), named(patch),
                             family_name, dry_run, progress))
