public static class CalcExterns
{
    public static double Number(string digits) => double.Parse(digits);

    public static double Add(double left, double right) => left + right;

    public static double Subtract(double left, double right) => left - right;

    public static double Multiply(double left, double right) => left * right;

    public static double Divide(double left, double right) => left / right;
}
