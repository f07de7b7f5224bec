import java.io.PrintStream;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

// Runs the program of each job in this one process. Each line of jobs.txt has a package and its arguments.
public final class Runner {
    public static void main(String[] args) throws Exception {
        for (String line : Files.readAllLines(Path.of("jobs.txt"))) {
            String[] parts = line.split("\t");
            var run = Class.forName(parts[0] + ".Main").getDeclaredMethod("run", String[].class, Writer.class, Writer.class);
            run.setAccessible(true);
            StringWriter output = new StringWriter(), errors = new StringWriter();
            try {
                if (parts.length > 1) run.invoke(null, Arrays.copyOfRange(parts, 1, parts.length), output, errors);
            } catch (InvocationTargetException error) {
                error.getCause().printStackTrace(new java.io.PrintWriter(errors));
            }
            Files.writeString(Path.of(parts[0], "stdout"), output.toString());
            Files.writeString(Path.of(parts[0], "stderr"), errors.toString());
        }
        api.Probe.printAll(new PrintStream(System.out, true, "UTF-8"));
    }
}
