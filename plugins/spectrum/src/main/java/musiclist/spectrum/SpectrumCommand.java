package musiclist.spectrum;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import musiclist.api.AlbumCommand;
import musiclist.api.ChosenAlbum;
import musiclist.api.CommandExample;
import musiclist.api.CommandRun;
import musiclist.api.Setting;
import musiclist.api.SettingException;
import org.pf4j.Extension;

/** Draws a spectrogram of each chosen track, and prints what it measured. */
@Extension
public final class SpectrumCommand implements AlbumCommand {
    private static final String OUTPUT = "output";
    private static final String JOBS = "jobs";
    private static final int MOST_JOBS = 256;

    @Override
    public String name() {
        return "spectrum";
    }

    @Override
    public String description() {
        return "Draw a spectrogram of each track";
    }

    @Override
    public List<String> details() {
        return List.of(
                "It writes a PNG picture for each track, in a folder for each album. A later run replaces the pictures of"
                        + " the same tracks. Without --output they go to _spectra in the current folder, or beside the album if you are in it.",
                "The cutoff is the frequency at which the spectrum drops steeply. The bits used show 16 bits that were"
                        + " padded to 24. Both are measurements and prove nothing: an FM broadcast ends at 15 kHz"
                        + " without any lossy step, and tape hiss can hide the cutoff of an MP3.");
    }

    @Override
    public String group() {
        return "Audio files";
    }

    @Override
    public List<CommandExample> examples() {
        return List.of(
                new CommandExample("spectrum --where date:1977-05-08", "every track of that day"),
                new CommandExample("spectrum --track 2 --output ~/post", "one track of the selected album"));
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                new Setting(OUTPUT, "DIR", "Write the pictures to this folder, not to _spectra", List.of()),
                new Setting(JOBS, "N", "Files read at once: 1 suits a spinning disk", List.of()));
    }

    @Override
    public boolean run(CommandRun run) throws IOException {
        int jobs = run.value(JOBS)
                .map(SpectrumCommand::jobs)
                .orElse(Runtime.getRuntime().availableProcessors());
        Path output = run.path(OUTPUT).isPresent() ? run.path(OUTPUT).get() : defaultOutput(run);
        SpectrumReport report = new SpectrumReport(run);
        new DrawingRun(run, output).draw(jobs, report::add);
        return report.finish(output);
    }

    private static int jobs(String typed) {
        int jobs = typed.matches("[0-9]{1,9}") ? Integer.parseInt(typed) : 0;
        if (jobs < 1 || jobs > MOST_JOBS) {
            throw new SettingException("--jobs takes a number from 1 to " + MOST_JOBS);
        }
        return jobs;
    }

    /** Returns a folder in the current one, or beside the album around it. A scan skips it for its underscore. */
    private static Path defaultOutput(CommandRun run) throws IOException {
        Path place = run.currentFolder().toRealPath();
        for (ChosenAlbum album : run.albums()) {
            Path folder = album.folder().toRealPath();
            if (place.startsWith(folder)) {
                place = requireNonNullElse(folder.getParent(), folder);
            }
        }
        return place.resolve("_spectra");
    }
}
