"""Rules that the works on bearing-wall buildings state alike. Each work supplies its own figures."""
