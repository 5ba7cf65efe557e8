package musiclist.scan;

import java.util.List;
import musiclist.api.TagReader;

/** The plugins' readers, as a scan needs them. */
public interface PluginReaders {
    /** Returns the readers, and loads the plugins if need be. */
    List<TagReader> readers();

    /** Returns a number that changes when a plugin is added, removed or changed. It loads none, and is stored. */
    long stamp();
}
