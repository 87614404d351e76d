using System.Globalization;
using Porch.Input;
using static Porch.Widgets.Tests.Controls;

namespace Porch.Widgets.Tests;

public class PickerTests
{
    [Theory]
    [InlineData("", "March 14 2027")]
    [InlineData("en-GB", "14 March 2027")]
    [InlineData("de-DE", "14 März 2027")]
    [InlineData("hu-HU", "2027 március 14")]
    [InlineData("ar-SA", "14 مارس 2027")]
    [InlineData("fa-IR", "2027 مارس 14")]
    public void A_date_has_the_order_and_Gregorian_names_of_its_culture(string culture, string expected) =>
        Assert.Equal(expected, Shown(new DatePicker { Culture = new CultureInfo(culture), Value = new DateOnly(2027, 3, 14) }));

    [Theory]
    [InlineData("", null, 15, "15 05")]
    [InlineData("en-US", null, 15, "3 05 PM")]
    [InlineData("en-US", null, 0, "12 05 AM")]
    [InlineData("en-US", true, 0, "00 05")]
    [InlineData("fr-CA", null, 15, "15 05")]
    [InlineData("en-GB", false, 12, "12 05 pm")]
    [InlineData("zh-TW", null, 15, "下午 3 05")]
    public void A_time_has_the_clock_of_its_culture(string culture, bool? uses24Hours, int hour, string expected) => Assert.Equal(
        expected,
        Shown(new TimePicker { Culture = new CultureInfo(culture), Uses24Hours = uses24Hours, Value = new TimeOnly(hour, 5) }));

    [Fact]
    public void Every_culture_gives_all_the_parts()
    {
        var (date, time) =
            (new DatePicker { Minimum = new DateOnly(2000, 1, 1), Maximum = new DateOnly(2001, 1, 1) }, new TimePicker());
        foreach (var culture in CultureInfo.GetCultures(CultureTypes.NeutralCultures))
        {
            date.Culture = time.Culture = culture;

            Assert.Equal(3, RollersOf(date).Count(roller => roller.ShownText != ""));
            Assert.All(RollersOf(time), roller => Assert.NotEmpty(roller.ShownText));
        }
    }

    [Fact]
    public void A_short_month_cuts_the_day_and_a_long_one_gives_it_back()
    {
        List<DateOnly> heard = [];
        var picker = new DatePicker { Value = new DateOnly(2028, 1, 31) };
        picker.ValueChanged += heard.Add;
        using var app = Show(picker);

        app.Keys(Key.Tab, Key.Enter, Key.Down, Key.Down, Key.Up, Key.Tab, Key.Tab, Key.Enter, Key.Down);

        Assert.Equal([new(2028, 2, 29), new(2028, 3, 31), new(2028, 2, 29), new(2029, 2, 28)], heard);
        Assert.Equal(28, app.Find<Roller<int>>("Day").Items.Count);
    }

    [Fact]
    public void Limits_can_be_set_in_any_order_and_bring_the_value_within_them()
    {
        var picker = new DatePicker { Maximum = new DateOnly(1990, 1, 1) };
        Assert.Equal(new DateOnly(1990, 1, 1), picker.Value);

        picker.Minimum = new DateOnly(2030, 5, 20);
        Assert.Equal((picker.Minimum, picker.Minimum), (picker.Maximum, picker.Value));

        (picker.Maximum, picker.Value) = (DateOnly.MaxValue, DateOnly.MaxValue);
        Assert.Equal("December 31 9999", Shown(picker));
    }

    [Fact]
    public void Whatever_is_chosen_the_rollers_show_a_value_within_the_limits()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            var first = new DateOnly(2027, 1, 1).AddDays(random.Next(800));
            var date = new DatePicker
            {
                Minimum = first, Maximum = first.AddDays(
                random.Next(2) == 0 ? random.Next(40) : random.Next(900))
            };
            var time = new TimePicker { Uses24Hours = false, MinuteStep = random.Next(1, 61) };
            (time.Minimum, time.Maximum) =
                (new TimeOnly(random.Next(14), random.Next(60)), new TimeOnly(random.Next(10, 24), random.Next(60)));
            for (int choice = 0; choice < 10; choice++)
            {
                var roller = random.GetItems([.. RollersOf(date), .. RollersOf(time)], 1)[0];
                int part = random.GetItems([.. roller.Items], 1)[0];
                roller.SelectedItem = part;

                Assert.Equal(part, roller.SelectedItem);
                Assert.InRange(date.Value, date.Minimum, date.Maximum);
                Assert.InRange(time.Value, time.Minimum, time.Maximum);
                Assert.Equal(date.Value.ToString("MMMM d yyyy", CultureInfo.InvariantCulture), Shown(date));
                Assert.Equal(time.Value.ToString("h mm tt", CultureInfo.InvariantCulture), Shown(time));
            }
        }
    }

    [Fact]
    public void Rolling_past_eleven_changes_the_half_of_the_day_and_minutes_go_in_steps()
    {
        var picker = new TimePicker { Uses24Hours = false, MinuteStep = 15, Value = new TimeOnly(11, 7) };
        using var app = Show(picker);

        app.Tap(app.Find("Hour").ScreenBounds.Center + new Point(0, 32));
        Assert.Equal("12 07 PM", Shown(picker));

        app.Tap(app.Find("Minute").ScreenBounds.Center + new Point(0, 32));
        app.Tap(app.Find("AM/PM").ScreenBounds.Center - new Point(0, 32));
        Assert.Equal(new TimeOnly(0, 15), picker.Value);
        Assert.Equal([0, 15, 30, 45], app.Find<Roller<int>>("Minute").Items);
    }

    [Fact]
    public void Right_to_left_keeps_the_hours_left_of_the_minutes()
    {
        using var app = Show(new TimePicker { Uses24Hours = false, FlowDirection = FlowDirection.RightToLeft });

        Assert.Equal(
            ["AM/PM", "Hour", "Minute"],
            RollersOf(app.Root).OrderBy(roller => roller.ScreenBounds.X).Select(roller => roller.Name));
    }

    private static IEnumerable<Roller<int>> RollersOf(Widget picker) => picker.Descendants().OfType<Roller<int>>();

    private static string Shown(Widget picker) => string.Join(' ', RollersOf(picker).Select(roller => roller.ShownText));
}
