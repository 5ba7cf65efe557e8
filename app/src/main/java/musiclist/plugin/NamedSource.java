package musiclist.plugin;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import musiclist.api.LookupContext;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;

/** A user's source with the name that it gave when it was loaded. The lookup package lets Ctrl-C end its work. */
record NamedSource(ReleaseSource source, String name) implements ReleaseSource {
    @Override
    public List<String> search(ReleaseQuery query, LookupContext context) throws IOException, InterruptedException {
        return source.search(query, context);
    }

    @Override
    public Optional<Release> release(String id, LookupContext context) throws IOException, InterruptedException {
        return source.release(id, context);
    }

    @Override
    public boolean listsRecordings() {
        return source.listsRecordings();
    }
}
