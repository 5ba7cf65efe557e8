package musiclist.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.testing.PluginJars;
import musiclist.testing.Tmux;
import org.junit.jupiter.api.Test;

class CommandsIT extends Shelf {
    @Test
    void completesFromTheCatalogAndThePlugins() {
        try (Tmux tmux = new Tmux(ml.folder())) {
            tmux.console().type("find artist:Zo").press("Tab").awaitLastLine("ml> find artist:Zoë");
            tmux.press("C-u").type("find --option NF").press("Tab").awaitLastLine("ml> find --option NFT");
            tmux.press("C-u")
                    .type("set album.op")
                    .press("Tab")
                    .type("GE")
                    .press("Tab")
                    .awaitLastLine("ml> set album.option[GEN]=");
            tmux.press("C-u").type("find source:A").press("Tab").awaitLastLine("ml> find source:AUD");
            tmux.press("C-u").type("export tex").press("Tab").awaitLastLine("ml> export text");
            tmux.enter("artist:Mo\t").await("Leeds").awaitPrompt();
            assertThat(tmux.screen()).contains("Dusk").doesNotContain("Été");
        }
    }

    @Test
    void asksBeforeChangingSeveralAlbums() {
        try (Tmux tmux = new Tmux(ml.folder())) {
            tmux.console().enter("find moth").await("Dusk").awaitPrompt();
            tmux.enter("set album.option[OFF]=yes").awaitLastLine("Change these 2 files? [y/N]");
            tmux.enter("").await("Nothing was changed.").awaitPrompt();
            assertThat(titles("--option OFF")).isEmpty();
            tmux.press("Up").press("Enter").awaitLastLine("Change these 2 files? [y/N]");
            tmux.enter("y").await("Changed 2 files.");
            assertThat(titles("--option OFF")).containsExactly("Leeds", "Dusk");
        }
    }

    /** The reader holds the scan at its fifth file until ml has had the signal. */
    @Test
    void controlCStopsAScanAndTheNextOneGoesOn() throws IOException {
        Path slow = PluginJars.plugin("slow").source("""
        @Extension public class Slow implements TagReader {
            public String name() { return "Slow"; }
            public Set<String> extensions() { return Set.of("wax"); }
            public boolean recognizes(AudioSource source, HostParsers parsers) {
                if (++files == 5) {
                    var pressed = new java.util.concurrent.CompletableFuture<Void>();
                    own = sun.misc.Signal.handle(new sun.misc.Signal("INT"), signal -> {
                        own.handle(signal);
                        pressed.complete(null);
                    });
                    System.err.println("Waiting for the key");
                    pressed.join();
                }
                return false;
            }
            private int files;
            private volatile sun.misc.SignalHandler own;
            public AudioContent read(AudioSource source, HostParsers parsers) { return null; }
        }""").writeTo(ml.home().resolve("plugins/slow.jar"));
        for (int album = 0; album < 300; album++) {
            ml.write("Wax/" + album + "/1.wax", "cylinder " + album);
        }
        try (Tmux tmux = new Tmux(ml.folder())) {
            tmux.console()
                    .enter("scan --jobs 1")
                    .await("Waiting for the key")
                    .press("C-c")
                    .await("Stopped.")
                    .awaitPrompt();
            assertThat(titles("artist=Wax")).hasSizeBetween(1, 299);
            Files.delete(slow);
            tmux.enter("scan").await("3 artists, 304 albums").awaitPrompt();
        }
    }
}
