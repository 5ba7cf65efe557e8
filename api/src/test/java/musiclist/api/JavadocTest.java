package musiclist.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class JavadocTest {
    private final List<String> lacking = new ArrayList<>();

    @Test
    void everyPublicTypeMemberAndRecordComponentIsDocumented() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
                Stream<Path> tree = Files.walk(Path.of("src/main/java"))) {
            List<Path> sources =
                    tree.filter(file -> file.toString().endsWith(".java")).toList();
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    new DiagnosticCollector<>(),
                    List.of("-proc:none"),
                    null,
                    files.getJavaFileObjectsFromPaths(sources));
            List<TypeElement> types = ElementFilter.typesIn(task.analyze());
            assertThat(types).extracting(Object::toString).contains(ListExporter.class.getName());
            types.forEach(type -> check(type, Trees.instance(task)));
        }
        assertThat(lacking).as("what has no Javadoc").isEmpty();
    }

    private void check(Element element, Trees trees) {
        boolean inherits = element.getSimpleName().toString().matches("toString|hashCode|equals");
        if (!element.getModifiers().contains(Modifier.PUBLIC) || inherits || !isWritten(element, trees)) {
            return;
        }
        String comment = trees.getDocComment(trees.getPath(element));
        if (comment == null || comment.isBlank()) {
            lacking.add(element.getEnclosingElement() + " " + element);
            return;
        }
        for (Element component : ElementFilter.recordComponentsIn(element.getEnclosedElements())) {
            if (!comment.contains("@param " + component.getSimpleName() + " ")) {
                lacking.add(element + " " + component.getSimpleName());
            }
        }
        element.getEnclosedElements().forEach(member -> check(member, trees));
    }

    /** What the compiler adds to a record has no end in the source. */
    private static boolean isWritten(Element element, Trees trees) {
        TreePath path = trees.getPath(element);
        return path != null
                && trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf()) >= 0;
    }
}
