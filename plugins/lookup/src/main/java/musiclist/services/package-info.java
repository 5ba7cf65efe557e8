/** MusicBrainz and Discogs as sources of releases. No other part of ml uses the network. */
@NullMarked
package musiclist.services;

import org.jspecify.annotations.NullMarked;
