package musiclist.plugin;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import musiclist.api.ListExporter;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginManager;

/**
 * Loads a plugin from a copy of its jar, so that the original may be overwritten at any moment. The copy is deleted as
 * soon as it is open, and is closed when the plugin's classes are collected.
 */
final class JarCopyLoader extends PluginClassLoader {
    private final JarFile jar;

    JarCopyLoader(PluginManager manager, PluginDescriptor descriptor, JarFile jar) {
        super(manager, descriptor, ListExporter.class.getClassLoader());
        this.jar = jar;
    }

    static JarFile copyOf(Path original) throws IOException {
        if (!Files.readAttributes(original, BasicFileAttributes.class).isRegularFile()) {
            throw new IOException("neither a jar nor a readable plugins folder");
        }
        // Files.createTempFile would spend start-up time on seeding a SecureRandom.
        String name =
                "ml-plugin-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".jar";
        Path copy = Path.of(System.getProperty("java.io.tmpdir"), name);
        try {
            Files.copy(original, copy);
            return open(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
        } catch (IOException e) {
            // Without room for a copy, use the original. If that is unreadable, this throws too.
            copy.toFile().delete();
            return open(original, ZipFile.OPEN_READ);
        }
    }

    private static JarFile open(Path file, int mode) throws IOException {
        return new JarFile(file.toFile(), false, mode, Runtime.version());
    }

    /** A plugin that packed the API in with itself must still implement the host's interfaces. */
    @Override
    protected boolean shouldDelegateToParent(String className) {
        return className.startsWith("musiclist.api.") || super.shouldDelegateToParent(className);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        JarEntry entry = jar.getJarEntry(name.replace('.', '/') + ".class");
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassFormatError(name + " is damaged: " + e.getMessage());
        }
    }

    @Override
    public @Nullable URL findResource(String name) {
        try {
            return jar.getJarEntry(name) == null ? null : new URL("plugin", null, -1, "/" + name, new Entries());
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Enumeration<URL> findResources(String name) {
        URL found = findResource(name);
        return Collections.enumeration(found == null ? List.of() : List.of(found));
    }

    private final class Entries extends URLStreamHandler {
        @Override
        protected URLConnection openConnection(URL address) {
            return new URLConnection(address) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() throws IOException {
                    JarEntry entry = jar.getJarEntry(address.getFile().substring(1));
                    if (entry == null) {
                        throw new FileNotFoundException(address.toString());
                    }
                    return jar.getInputStream(entry);
                }
            };
        }
    }
}
