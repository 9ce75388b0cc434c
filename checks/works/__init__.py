"""One package for each work, with a module or package for each kind of subject that it checks."""
