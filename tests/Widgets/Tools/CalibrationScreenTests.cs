namespace Porch.Widgets.Tests;

public class CalibrationScreenTests
{
    [Fact]
    public async Task It_is_cancelled_when_its_owner_is_removed()
    {
        using var app = TestApp.Start(new Column());
        var result = CalibrationScreen.ShowAsync(app.Root);
        app.Settle();
        Assert.False(result.IsCompleted);

        app.Root = new Column();

        Assert.True(result.IsCompleted);
        Assert.Equal(CalibrationResult.Cancelled, await result);
    }
}
