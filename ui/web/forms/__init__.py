"""Forms for every kind of subject, made from the fields' declarations."""
