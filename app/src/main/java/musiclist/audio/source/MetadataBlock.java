package musiclist.audio.source;

import java.util.Map;

/**
 * One metadata block of a FLAC file.
 *
 * @param type its name in the specification, such as STREAMINFO
 * @param bytes its size without its header
 * @param fields its values in order: numbers, text, booleans, and lists of such maps
 */
public record MetadataBlock(String type, int bytes, Map<String, Object> fields) {}
