using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>A certificate authority that the test makes, with its certificate in a file.</summary>
internal sealed class Authority : IDisposable
{
    private readonly Scratch folder = new();
    private readonly X509Certificate2 root;

    public Authority()
    {
        var request = new CertificateRequest(
            $"CN=Test authority {Guid.NewGuid()}", ECDsa.Create(ECCurve.NamedCurves.nistP256), HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(true, false, 0, true));
        root = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(2));
        System.IO.File.WriteAllText(File, root.ExportCertificatePem());
    }

    public string File => folder["authority.pem"];

    /// <summary>A server's certificate and key, in one PEM file. With no name it is for the loopback address.</summary>
    public string Issue(string? name = null)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name ?? "127.0.0.1"}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName(name ?? "localhost");
        names.AddIpAddress(name is null ? IPAddress.Loopback : IPAddress.None);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.Create(root, root.NotBefore, root.NotAfter, Guid.NewGuid().ToByteArray());
        var file = folder[$"{name ?? "loopback"}.pem"];
        System.IO.File.WriteAllText(file, $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n");
        return file;
    }

    public void Dispose()
    {
        root.Dispose();
        folder.Dispose();
    }
}
