"""From whatever a user hands to a report, a sweep or a picture, to one kind of ``Subject``."""
