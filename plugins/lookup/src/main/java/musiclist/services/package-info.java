/** MusicBrainz, Discogs and the Live Music Archive as sources of releases. No other part of ml uses the network. */
@NullMarked
package musiclist.services;

import org.jspecify.annotations.NullMarked;
