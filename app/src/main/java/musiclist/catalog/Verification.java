package musiclist.catalog;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/**
 * What verify found in one album.
 *
 * @param files the results, and the outdated records that are kept for their known audio
 * @param unverified how many audio files have no result, being new, changed since, or not reached
 */
public record Verification(List<FileCheck> files, int unverified) {
    public static final String NEVER = "never";

    /**
     * The album's overall result. It is stored first in the record, so that queries need not decode the files.
     *
     * @param states each verdict that a file has, and "never" if one has none; but "ok" only if all are proven intact
     * @param time the oldest check in epoch milliseconds, or 0 unless every audio file has had one
     */
    public record Status(List<String> states, long time) {
        static Status read(RecordDecoder in) {
            return new Status(in.texts(), in.number());
        }
    }

    /** Counts the audio files, given by their keys, that the results do not cover. */
    public static Verification of(Collection<FileCheck> files, Collection<String> audio) {
        Set<String> unverified = new HashSet<>(audio);
        files.stream().filter(file -> !file.outdated()).map(FileCheck::key).forEach(unverified::remove);
        return new Verification(
                files.stream()
                        .filter(file -> file.isResult() || file.audio() != null)
                        .toList(),
                unverified.size());
    }

    public List<FileCheck> results() {
        return files.stream().filter(FileCheck::isResult).toList();
    }

    /** Returns all records, the outdated ones too. */
    public Map<String, FileCheck> byKey() {
        Map<String, FileCheck> byKey = new LinkedHashMap<>();
        files.forEach(file -> byKey.put(file.key(), file));
        return byKey;
    }

    public Status status() {
        Set<String> states = new TreeSet<>();
        List<FileCheck> results = results();
        results.stream()
                .filter(file -> file.verdict() != Verdict.OK)
                .forEach(file -> states.add(file.verdict().label()));
        if (unverified > 0) {
            return new Status(Stream.concat(states.stream(), Stream.of(NEVER)).toList(), 0);
        }
        if (!results.isEmpty()
                && results.stream().allMatch(file -> file.verdict().intact())) {
            states.add(Verdict.OK.label());
        }
        return new Status(
                List.copyOf(states),
                results.stream().mapToLong(FileCheck::time).min().orElse(0));
    }

    public Optional<FileCheck> file(String key) {
        return files.stream()
                .filter(file -> file.key().equals(key) && file.isResult())
                .findFirst();
    }

    public List<FileCheck> damage() {
        return files.stream().filter(file -> file.verdict().damage()).toList();
    }

    byte[] toBytes() {
        Status status = status();
        return new RecordEncoder()
                .texts(status.states)
                .number(status.time)
                .list(files, FileCheck::write)
                .number(unverified)
                .toBytes();
    }

    static Verification read(RecordDecoder in) {
        Status.read(in);
        return new Verification(in.list(FileCheck::read), in.integer());
    }
}
