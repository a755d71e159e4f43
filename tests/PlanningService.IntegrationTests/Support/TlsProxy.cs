using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;

namespace PlanningService.IntegrationTests;

/// <summary>Puts TLS in front of a loopback port, and counts the clients that accept its certificate and those that do not.</summary>
internal sealed class TlsProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private int accepted;
    private int refused;

    public TlsProxy(string certificateFile, int target)
    {
        listener.Start();
        _ = Serve(X509Certificate2.CreateFromPemFile(certificateFile), target);
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public int Accepted => accepted;

    public int Refused => refused;

    public void Dispose() => listener.Dispose();

    private async Task Serve(X509Certificate2 certificate, int target)
    {
        while (true)
        {
            _ = Pass(await listener.AcceptTcpClientAsync(), certificate, target);
        }
    }

    private async Task Pass(TcpClient client, X509Certificate2 certificate, int target)
    {
        await using var outer = new SslStream(client.GetStream());
        using var server = new TcpClient();
        var first = new byte[1];
        try
        {
            // A client checks the certificate after the handshake, so only its first byte shows that it is content.
            await outer.AuthenticateAsServerAsync(certificate);
            await outer.ReadExactlyAsync(first);
        }
        catch (Exception e) when (e is IOException or System.Security.Authentication.AuthenticationException)
        {
            Interlocked.Increment(ref refused);
            return;
        }

        Interlocked.Increment(ref accepted);
        await server.ConnectAsync(IPAddress.Loopback, target);
        await server.GetStream().WriteAsync(first);
        await Task.WhenAny(outer.CopyToAsync(server.GetStream()), server.GetStream().CopyToAsync(outer));
    }
}
