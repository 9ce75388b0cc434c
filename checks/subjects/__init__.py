"""One module or package for each kind of subject. A name that starts with `_` holds what kinds share."""
