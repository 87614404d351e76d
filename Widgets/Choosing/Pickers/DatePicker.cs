using System.Globalization;

namespace Porch.Widgets;

/// <summary>Chooses a day of the Gregorian calendar on three rollers, in the order of its culture.</summary>
public sealed class DatePicker : RollerPicker<DateOnly>
{
    private const int MonthsInYear = 12;

    private readonly Roller<int> _day;
    private readonly Roller<int> _month;
    private readonly Roller<int> _year;

    /// <summary>A date whose day was cut short by its month, and that day: the 31st survives a roll through February.</summary>
    private (DateOnly Date, int WantedDay) _shortened;

    /// <summary>Creates a picker at 1 January 2000, with no limits.</summary>
    /// <param name="valueChanged">Called with each new date.</param>
    public DatePicker(Action<DateOnly>? valueChanged = null)
        : base(new DateOnly(2000, 1, 1), DateOnly.MinValue, DateOnly.MaxValue, valueChanged)
    {
        _day = NewRoller("Day", day => Choose(Value.Year, Value.Month, day));
        _month = NewRoller("Month", month => Choose(Value.Year, month, WantedDay));
        _year = NewRoller("Year", year => Choose(year, Value.Month, WantedDay));
        Rebuild();
    }

    private int WantedDay => _shortened.Date == Value ? Math.Max(_shortened.WantedDay, Value.Day) : Value.Day;

    private protected override IEnumerable<Widget> Localize()
    {
        // Where the culture has another calendar, that one's month names would be wrong for these months.
        var format = (DateTimeFormatInfo)Local.DateTimeFormat.Clone();
        var gregorian = Local.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault();
        if (format.Calendar is not GregorianCalendar && gregorian is not null)
        {
            format.Calendar = gregorian;
        }

        _month.ItemText = format.GetMonthName;
        string fields = FieldsOf(format.ShortDatePattern);
        (char Letter, Widget Roller)[] parts = [('d', _day), ('M', _month), ('y', _year)];
        return parts.OrderBy(part => fields.IndexOf(part.Letter)).Select(part => part.Roller);
    }

    private protected override void OfferParts()
    {
        var (year, month, day) = Value;
        int length = DateTime.DaysInMonth(year, month);
        int firstMonth = year == Minimum.Year ? Minimum.Month : 1;
        int lastMonth = year == Maximum.Year ? Maximum.Month : MonthsInYear;
        int firstDay = (year, month) == (Minimum.Year, Minimum.Month) ? Minimum.Day : 1;
        int lastDay = (year, month) == (Maximum.Year, Maximum.Month) ? Maximum.Day : length;
        Offer(_year, Between(Minimum.Year, Maximum.Year), year);
        Offer(_month, Between(firstMonth, lastMonth), month, loops: (firstMonth, lastMonth) == (1, MonthsInYear));
        Offer(_day, Between(firstDay, lastDay), day, loops: (firstDay, lastDay) == (1, length));
    }

    private void Choose(int year, int month, int day)
    {
        _shortened = (new DateOnly(year, month, Math.Min(day, DateTime.DaysInMonth(year, month))), day);
        Value = _shortened.Date;
    }
}
