"""The AIJ standard for RC structures, in the July 2008 draft of its 2009 revision."""
