/**
 * The Ogg container. {@link OggPackets} reads its packets, also for plugins, and {@link VorbisReader} reads Vorbis from
 * them. {@link OggWriter} writes the tags of Vorbis, Opus and Speex.
 */
@NullMarked
package musiclist.audio.ogg;

import org.jspecify.annotations.NullMarked;
