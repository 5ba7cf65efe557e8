package musiclist.audio.jaudiotagger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import musiclist.api.AudioContent;
import musiclist.base.text.FileNames;
import org.jaudiotagger.audio.aiff.AiffFileReader;
import org.jaudiotagger.audio.asf.AsfFileReader;
import org.jaudiotagger.audio.dff.DffFileReader;
import org.jaudiotagger.audio.dsf.DsfFileReader;
import org.jaudiotagger.audio.flac.FlacFileReader;
import org.jaudiotagger.audio.generic.AudioFileReader;
import org.jaudiotagger.audio.mp3.MP3FileReader;
import org.jaudiotagger.audio.mp4.Mp4FileReader;
import org.jaudiotagger.audio.ogg.OggFileReader;
import org.jaudiotagger.audio.wav.WavFileReader;
import org.jaudiotagger.tag.TagOptionSingleton;
import org.jaudiotagger.tag.reference.GenreTypes;
import org.jspecify.annotations.Nullable;

/** Calls jaudiotagger so that it cannot print, race or hold up a scan. It is loaded with this class, on first use. */
public final class Jaudiotagger {
    private static final int TIMEOUT_SECONDS = 5;
    private static final int MAX_THREADS = 32;

    /** The library loads whole pictures, and a scan may have more readers than there are threads here. */
    private static final Semaphore TURNS = new Semaphore(8);

    /** Held here because the logging system forgets the settings of a logger that nobody refers to. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("org.jaudiotagger"), Logger.getLogger("org.jaudiotabgger"));

    /** Guards the library's static buffers and lazy singletons, and so is static as they are. */
    private static final Object SHARED_STATE = new Object();

    private static final ExecutorService THREADS =
            new ThreadPoolExecutor(0, MAX_THREADS, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), Jaudiotagger::daemon);

    static {
        for (Logger logger : LOGGERS) {
            logger.setLevel(Level.OFF);
            logger.setUseParentHandlers(false);
        }
        TagOptionSingleton.getInstance();
        GenreTypes.getInstanceOf();
    }

    private Jaudiotagger() {}

    /** Loads this class, which turns off the library's logging. */
    static void prepare() {}

    /**
     * Returns what the library finds, or null if it refuses the file, fails or takes too long.
     *
     * @param format FLAC, MP3, MP4, WMA, VORBIS, WAV, AIFF, DSF or DFF; the file's extension plays no part
     */
    public static @Nullable AudioContent read(Path file, String format) {
        if (format.equals("MP4") || format.equals("VORBIS")) {
            TURNS.acquireUninterruptibly();
            try {
                return readInTime(file, format);
            } finally {
                TURNS.release();
            }
        }
        synchronized (SHARED_STATE) {
            return readInTime(file, format);
        }
    }

    private static @Nullable AudioContent readInTime(Path file, String format) {
        FutureTask<AudioContent> task = new FutureTask<>(() -> readByAnyName(file, format));
        try {
            THREADS.execute(task);
            return task.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | RejectedExecutionException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        } finally {
            // The interrupt closes the channel that a runaway loop is reading from.
            task.cancel(true);
        }
    }

    /** The library opens files by a string, which cannot hold a name that is not UTF-8. */
    private static AudioContent readByAnyName(Path file, String format) throws Exception {
        if (!FileNames.hasEscapes(FileNames.rawOf(file))) {
            return JaudiotaggerContent.of(readerFor(format).read(file.toFile()), format);
        }
        Path folder = Files.createTempDirectory("ml-link");
        Path link = folder.resolve("audio");
        try {
            Files.createSymbolicLink(link, file.toAbsolutePath());
            return JaudiotaggerContent.of(readerFor(format).read(link.toFile()), format);
        } finally {
            Files.deleteIfExists(link);
            Files.delete(folder);
        }
    }

    private static AudioFileReader readerFor(String format) {
        return switch (format) {
            case "FLAC" -> new FlacFileReader();
            case "MP3" -> new MP3FileReader();
            case "MP4" -> new Mp4FileReader();
            case "WMA" -> new AsfFileReader();
            case "VORBIS" -> new OggFileReader();
            case "WAV" -> new WavFileReader();
            case "AIFF" -> new AiffFileReader();
            case "DSF" -> new DsfFileReader();
            case "DFF" -> new DffFileReader();
            default -> throw new IllegalArgumentException(format);
        };
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "jaudiotagger");
        thread.setDaemon(true);
        return thread;
    }
}
