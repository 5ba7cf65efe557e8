package musiclist.work.moving;

import java.util.stream.Stream;
import musiclist.base.report.UsageError;
import musiclist.folder.destination.NameTemplate;

/**
 * A template for the names of tracks within their album.
 *
 * @param fromTop whether it gives the whole path below the album, so that the tracks leave their discs' folders
 */
public record TrackTemplate(NameTemplate template, boolean fromTop) {
    /** Throws a {@link UsageError} that says what is wrong. */
    public static TrackTemplate parse(String typed) {
        boolean dot = typed.startsWith("./") || typed.startsWith(".\\");
        String path = dot ? typed.substring(2) : typed;
        if (Stream.of(path.split("[/\\\\]", -1)).anyMatch(level -> level.matches("[. ]*"))) {
            throw new UsageError("--name must be a name or a path within the album, such as \"{number} {title}\"");
        }
        NameTemplate template = NameTemplate.parse(path);
        if (NameTemplate.FIELDS.stream().noneMatch(template::uses)) {
            throw new UsageError("--name needs a field, as in \"{number} {title}\". To name a disk, use --to.");
        }
        return new TrackTemplate(template, dot || template.makesFolders());
    }
}
