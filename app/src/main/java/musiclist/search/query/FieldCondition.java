package musiclist.search.query;

/** A leaf of a query tree that asks about one field. */
interface FieldCondition extends Query {
    SearchField field();

    @Override
    default boolean mayMatchPartOf(Subject album) {
        return field().differsByTrack() || matches(album);
    }
}
