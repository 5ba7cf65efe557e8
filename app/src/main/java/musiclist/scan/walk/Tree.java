package musiclist.scan.walk;

import java.util.List;

/** All that a walk found in a root, and what it passed over. */
public record Tree(Folder top, List<Skip> skips) {}
