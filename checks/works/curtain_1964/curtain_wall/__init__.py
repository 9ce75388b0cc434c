"""Its checks on a curtain wall."""
