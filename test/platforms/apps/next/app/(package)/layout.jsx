import { ScrollNav } from './ScrollNav.jsx';

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        {children}
        <ScrollNav />
      </body>
    </html>
  );
}
