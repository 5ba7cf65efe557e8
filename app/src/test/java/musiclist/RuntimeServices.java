package musiclist;

import java.nio.charset.Charset;
import java.nio.file.spi.FileSystemProvider;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Lists what a Java runtime offers through services, whose modules no class file names and jdeps cannot find. */
final class RuntimeServices {
    private RuntimeServices() {}

    public static void main(String[] arguments) throws GeneralSecurityException {
        names().forEach(System.out::println);
    }

    static List<String> names() throws GeneralSecurityException {
        List<String> names = new ArrayList<>();
        Charset.availableCharsets().keySet().forEach(name -> names.add("charset " + name));
        Stream.of(Locale.getAvailableLocales()).forEach(locale -> names.add("locale " + locale.toLanguageTag()));
        FileSystemProvider.installedProviders().forEach(provider -> names.add("file system " + provider.getScheme()));
        RandomGeneratorFactory.all().forEach(factory -> names.add("random generator " + factory.name()));
        Stream.of(ImageIO.getWriterFormatNames()).forEach(format -> names.add("image " + format));
        Stream.of(SSLContext.getDefault().getDefaultSSLParameters().getCipherSuites())
                .forEach(suite -> names.add("cipher suite " + suite));
        names.add("key " + KeyPairGenerator.getInstance("EC").getAlgorithm());
        names.add("key " + KeyPairGenerator.getInstance("X25519").getAlgorithm());
        names.add("trusts certificates " + trustsCertificates());
        return names;
    }

    private static boolean trustsCertificates() throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        return ((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers().length > 0;
    }
}
