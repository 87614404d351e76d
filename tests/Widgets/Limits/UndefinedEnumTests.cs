using System.Reflection;
using Porch.Input;

namespace Porch.Widgets.Tests;

public class UndefinedEnumTests
{
    private const int Undefined = 99;

    [Fact]
    public void Every_property_refuses_one_by_name_and_keeps_its_value()
    {
        object[] owners = [.. PublicWidgets.Types.Select(PublicWidgets.Create), new Chart().AddSeries(2), new TextSpan("")];
        var properties =
            from owner in owners.Append(ThemeFont.Body)
            from property in owner.GetType().GetProperties()
            let type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType
            where type.IsEnum && property.SetMethod is { IsPublic: true }
            select (Owner: owner, Property: property, Value: Enum.ToObject(type, Undefined));

        Assert.NotEmpty(properties);
        Assert.All(properties, each =>
        {
            object before = each.Property.GetValue(each.Owner);
            var failure = Assert.Throws<TargetInvocationException>(() => each.Property.SetValue(each.Owner, each.Value));
            Assert.Equal(each.Property.Name, Assert.IsType<ArgumentOutOfRangeException>(failure.InnerException).ParamName);
            Assert.Equal(before, each.Property.GetValue(each.Owner));
        });
    }

    [Fact]
    public void So_does_every_parameter()
    {
        Action[] calls =
        [
            () => _ = new Flex((Axis)Undefined),
            () => new Chart().AddSeries(2, kind: (SeriesKind)Undefined),
            () => new Dialog().AddButton("OK", (Emphasis)Undefined),
            () => new Label().Invalidate((Affects)Undefined),
            () => KeyCap.Sending((Key)Undefined, "?"),
            () => Theme.Dark.StyleOf((Emphasis)Undefined),
            () => Theme.Dark.WithStyle((Emphasis)Undefined, default),
        ];

        Assert.All(calls, call => Assert.Contains("must be one of", Assert.Throws<ArgumentOutOfRangeException>(call).Message));
    }

    [Fact]
    public void Accepting_a_value_allocates_nothing_even_after_a_collection()
    {
        var label = new Label { TextAlignment = Alignment.Center, VerticalAlignment = Alignment.Center };
        GC.Collect();

        long before = GC.GetAllocatedBytesForCurrentThread();
        (label.TextAlignment, label.VerticalAlignment) = (Alignment.End, Alignment.End);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
