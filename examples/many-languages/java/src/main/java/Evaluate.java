import java.io.IOException;

public final class Evaluate {
    public static void main(String[] args) throws IOException {
        System.out.println(Calc.parse(System.in.readAllBytes(), Calc.ParseOptions.DEFAULT));
    }
}
