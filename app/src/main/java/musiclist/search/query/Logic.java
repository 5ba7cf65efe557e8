package musiclist.search.query;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The inner nodes of a query tree. */
final class Logic {
    private Logic() {}

    static Query anyOf(List<Query> parts) {
        return parts.size() == 1 ? parts.get(0) : new Or(parts);
    }

    record And(List<Query> parts) implements Query {
        @Override
        public boolean mayMatchPartOf(Subject album) {
            return parts.stream().allMatch(part -> part.mayMatchPartOf(album));
        }

        @Override
        public boolean matches(Subject subject) {
            for (Query part : parts) {
                if (!part.matches(subject)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public List<String> requiredOptions() {
            return optionsOf(parts);
        }
    }

    record Or(List<Query> parts) implements Query {
        @Override
        public boolean mayMatchPartOf(Subject album) {
            return parts.stream().anyMatch(part -> part.mayMatchPartOf(album));
        }

        @Override
        public boolean matches(Subject subject) {
            for (Query part : parts) {
                if (part.matches(subject)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public List<String> requiredOptions() {
            return optionsOf(parts);
        }
    }

    record Not(Query part) implements Query {
        @Override
        public boolean mayMatchPartOf(Subject album) {
            return true;
        }

        @Override
        public boolean matches(Subject subject) {
            return !part.matches(subject);
        }
    }

    private static List<String> optionsOf(List<Query> parts) {
        Set<String> names = new LinkedHashSet<>();
        for (Query part : parts) {
            names.addAll(part.requiredOptions());
        }
        return List.copyOf(names);
    }
}
