/** The query language: a tree of conditions on an album, and apart from it the parser that builds one. */
@NullMarked
package musiclist.search.query;

import org.jspecify.annotations.NullMarked;
