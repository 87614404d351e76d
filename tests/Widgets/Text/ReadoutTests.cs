using System.Globalization;

namespace Porch.Widgets.Tests;

public class ReadoutTests
{
    [Theory]
    [InlineData(999.94, "999.9 V")]
    [InlineData(999.96, "1.000 kV")]
    [InlineData(-999.96, "-1.000 kV")]
    [InlineData(99.996, "100.0 V")]
    [InlineData(0.99996, "1.000 V")]
    [InlineData(0.001, "1.000 mV")]
    [InlineData(4.7e-5, "47.00 µV")]
    [InlineData(0, "0.000 V")]
    [InlineData(-0.0, "0.000 V")]
    [InlineData(1e40, "1.000E+040 V")]
    [InlineData(double.Epsilon, "4.941E-324 V")]
    [InlineData(double.NaN, "--- V")]
    [InlineData(double.NegativeInfinity, "-∞ V")]
    public void A_prefix_is_chosen_after_rounding_to_significant_digits(double value, string shown) =>
        Assert.Equal(shown, new Readout { Value = value, Unit = "V", UsesSiPrefix = true, SignificantDigits = 4 }.ShownText);

    [Theory]
    [InlineData(999.96, 1, "1.0 kV")]
    [InlineData(999.96, 2, "999.96 V")]
    [InlineData(999.9996, 3, "1.000 kV")]
    [InlineData(999_500.1, 0, "1 MV")]
    public void A_prefix_is_chosen_after_rounding_to_decimals(double value, int decimals, string shown) =>
        Assert.Equal(shown, new Readout { Value = value, Unit = "V", UsesSiPrefix = true, Decimals = decimals }.ShownText);

    [Fact]
    public void What_is_shown_is_the_value_to_the_digits_asked_for()
    {
        var random = new Random(7);
        for (int i = 0; i < 20_000; i++)
        {
            double mantissa = i % 2 == 0 ? 10 - Math.Pow(10, -random.NextDouble() * 16) : 1 + (9 * random.NextDouble());
            double value = mantissa * Math.Pow(10, random.Next(-29, 29));
            int digits = random.Next(1, 13);
            var text = new NumberFormat(0, digits, true, null).Write(value, new char[NumberFormat.LongestNumber], out int prefix);
            double shown = double.Parse(text, CultureInfo.InvariantCulture);

            Assert.InRange(shown, 1, Math.BitDecrement(1000));
            Assert.InRange(
                Math.Abs((shown * Math.Pow(1000, prefix - NumberFormat.NoPrefix) / value) - 1), 0, 5.1 * Math.Pow(10, -digits));
        }
    }

    [Fact]
    public void The_culture_gives_the_decimal_mark_and_the_minus_sign()
    {
        var culture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "\u2212" } };

        Assert.Equal("\u22121,50", new Readout { Value = -1.5, Decimals = 2, Culture = culture }.ShownText);
    }

    [Theory]
    [InlineData(-1, LimitState.DangerLow)]
    [InlineData(0, LimitState.WarningLow)]
    [InlineData(70, LimitState.Normal)]
    [InlineData(71, LimitState.WarningHigh)]
    [InlineData(double.PositiveInfinity, LimitState.DangerHigh)]
    [InlineData(double.NaN, LimitState.Normal)]
    public void A_limit_is_passed_only_beyond_it(double value, LimitState state) =>
        Assert.Equal(state, Limited(value).LimitState);

    [Fact]
    public void A_change_allocates_nothing()
    {
        var readout = Limited(0);
        (readout.UsesSiPrefix, readout.SignificantDigits, readout.Culture, readout.Width) =
            (true, 4, CultureInfo.InvariantCulture, 90);
        using var app = TestApp.Start(new Column { readout });
        var tree = app.Simulation.Session.Tree;
        long AllocatedBySweep()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = -200; i < 200; i++)
            {
                readout.Value = i * i * i * 0.013;
                tree.Update();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedBySweep();
        Assert.Equal(0, AllocatedBySweep());
    }

    [Fact]
    public void In_a_narrow_row_it_shrinks_last_but_stays_inside()
    {
        Readout alone = new() { Value = 1234567 }, beside = new() { Value = 1234567 }, last = new() { Value = 1234567 };
        using var app = TestApp.Start(new Column
        {
            new Row { alone },
            new Row { new Label("A caption that is much too long for its row"), beside },
            new Row { new Readout { Value = 1234567 }, new Readout { Value = 1234567 }, last },
        });

        Assert.Equal(alone.Bounds.Width, beside.Bounds.Width);
        Assert.Equal(240, last.Bounds.Right);
    }

    [Theory]
    [InlineData("dark")]
    [InlineData("light")]
    public async Task Its_states_match_the_goldens(string theme)
    {
        static Readout Narrow(int width) =>
            new() { Value = 12345.6, Decimals = 1, Unit = "V", Width = width, Background = ThemeColor.Surface };
        Readout disabled = Limited(95), small = Limited(95), large = Limited(-5);
        (disabled.IsEnabled, small.Font, large.Font) = (false, ThemeFont.Body, ThemeFont.Display);
        var column = new Column(gap: 8, padding: 8)
        {
            new Row(gap: 8) { Limited(50), Limited(75) }, new Row(gap: 8) { Limited(95), Limited(5) },
            new Row(gap: 8) { large, small }, disabled,
            new Row(gap: 8) { Narrow(120), Narrow(90) }, new Row(gap: 8) { Narrow(70), Narrow(40) },
        };
        using var app = TestApp.Start(column, new() { Theme = theme == "dark" ? Theme.Dark : Theme.Light });

        await app.VerifyGlass($"readout.states.{theme}");
    }

    private static Readout Limited(double value) =>
        new() { Value = value, Unit = "°C", DangerBelow = 0, WarningBelow = 10, WarningAbove = 70, DangerAbove = 90 };
}
